import { beforeEach, describe, expect, test } from "vitest";
import { needsPrograms, SSH_OPTIONS } from "../support/programs.js";
import { lines, linesOf, transmission } from "../support/records.js";
import { sftpTo } from "../support/sftp.js";
import { tender } from "../support/tenders.js";
import { FILE, job } from "./job.js";

const FETCH = "ls -l /reply/RTP5\nget /reply/RTP5/day.txt reply\nget /out/ELPA elpa\n";
const DAY = `put day.txt /in/RTP5/\n${FETCH}`;

beforeEach((context) => needsPrograms(context, "sftp", "scp", "ssh", "ssh-keygen", "sshpass"));

describe("sftp", () => {
  test.each(["password", "keyboard-interactive"])("does a day's work after a %s logon", async (method) => {
    const { sftp, expectDone } = await job();
    await expectDone(await sftp(DAY, `-oPreferredAuthentications=${method}`));
  });

  test.each(["ed25519", "ecdsa", "rsa"])("does a day's work with an %s key, and knows the host's", async (type) => {
    const { client, port, newKey, expectDone } = await job();
    await newKey("-t", type, ...(type === "rsa" ? ["-b", "2048"] : []));
    const known = ["-oStrictHostKeyChecking=yes", "-oUserKnownHostsFile=known_hosts", ...SSH_OPTIONS];
    await expectDone(await client("sftp", [...known, "-i", "id", "-P", port, "-b", "-", "2001@127.0.0.1"], DAY));
  });

  test("keeps times with put -p, and renames a temporary file, with compression on", async () => {
    const { sftp, expectDone } = await job();
    await expectDone(await sftp(`cd in/RTP5\nput -p day.txt day.part\nrename day.part day.txt\n${FETCH}`, "-C"));
  });

  test("resumes a held upload with reput, and is told that one which the host has taken cannot be", async () => {
    const { host, sftp, write } = await job();
    write("half", FILE.subarray(0, 300));
    const resume = (name: string) => `put half /in/RTP5/${name}\nreput day.txt /in/RTP5/${name}\n`;
    expect(await sftp(`${resume("day.part")}rename /in/RTP5/day.part /in/RTP5/day\n`)).toMatchObject({ status: 0 });
    expect(await host.journal.list()).toMatchObject([{ outcome: "partial", bytes: { request: FILE.length } }]);
    const { status, stderr } = await sftp(resume("other"));
    expect([status, stderr]).toEqual([1, expect.stringMatching(/ccfsim: The host has already taken "other"/)]);
  });

  test("moves megabytes each way through many key exchanges", async () => {
    const { sftp, read, write } = await job({ now: "2026-03-10T16:30" });
    // Past the cutoff every detail comes back, so the reply is as large as the upload.
    const details = Array.from({ length: 16_000 }, (_, i) => tender("VH", i + 1));
    write("day.txt", lines(transmission(details)));
    const { status, stderr } = await sftp(
      "put day.txt /in/RTP5\nget /reply/RTP5/day.txt reply\n",
      "-oRekeyLimit=64K",
      "-v",
    );
    expect(status, stderr.slice(-500)).toBe(0);
    expect(stderr.match(/SSH2_MSG_NEWKEYS received/g)?.length).toBeGreaterThan(10);
    const returned = linesOf(read("reply")).slice(1);
    expect(returned.length).toBe(details.length);
    expect(returned.findIndex((text, i) => text.trimEnd() !== `?${details[i].slice(1)}AAAH9AAL`)).toBe(-1);
  });

  test("shows why an upload is too large, once", async () => {
    const { sftp, write } = await job({ limits: { uploadBytes: 1000 } });
    write("day.txt", Buffer.alloc(200_000));
    const { status, stderr } = await sftp(DAY);
    expect([status, stderr.match(/over the limit of 1000 bytes/g)?.length]).toEqual([1, 1]);
  });

  test("shows why a connection is turned away", async () => {
    const { host, sftp } = await job({ limits: { connections: 1 } });
    await sftpTo(host);
    const { status, stderr } = await sftp(DAY);
    expect([status, stderr]).toEqual([255, expect.stringContaining("limit of 1 SFTP connections")]);
  });
});

test("scp uploads and downloads", async () => {
  const { openSsh, sftp, expectDone } = await job();
  for (const files of [
    ["-p", "day.txt", "2001@127.0.0.1:/in/RTP5/"],
    ["2001@127.0.0.1:/reply/RTP5/*.txt", "reply"],
    ["2001@127.0.0.1:/out/ELPA", "elpa"],
  ]) {
    expect(await openSsh("scp", ["-s", ...files])).toMatchObject({ status: 0, stderr: "" });
  }
  await expectDone(await sftp("ls -l /reply/RTP5\n"));
});

test.each([
  ["scp -O", "scp", ["-O", "day.txt", "2001@127.0.0.1:/in/RTP5/"]],
  ["a shell", "ssh", ["-tt", "2001@127.0.0.1"]],
  ["a command", "ssh", ["2001@127.0.0.1", "ls"]],
])("%s gets a line that says what to use", async (_, program, args) => {
  const { host, openSsh } = await job();
  const { status, stderr } = await openSsh(program, args);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^ccfsim: this host has SFTP only.*Use sftp.*\r?\n/)]);
  expect(await host.journal.list()).toEqual([]);
});
