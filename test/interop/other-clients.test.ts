import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { needs, needsPrograms, ROOT } from "../support/programs.js";
import { job } from "./job.js";

// Debian's packages are for Debian's Python, which need not be the first on the path.
const PYTHON = "/usr/bin/python3";
const JSCH = "/usr/share/java/jsch.jar";
const program = (name: string) => join(ROOT, "test", "interop", name);

test("curl does a day's work", async (context) => {
  needsPrograms(context, "curl");
  const { curl, expectDone } = await job();
  expect(await curl("/in/RTP5/", "-T", "day.txt", "--ftp-create-dirs")).toMatchObject({ status: 0 });
  expect(await curl("/reply/RTP5/day.txt", "-o", "reply")).toMatchObject({ status: 0 });
  expect(await curl("/out/ELPA", "-o", "elpa")).toMatchObject({ status: 0 });
  await expectDone(await curl("/reply/RTP5/"));
});

test.for(["no", "yes"])("lftp does a day's work with use-temp-file %s", async (temporary, context) => {
  needsPrograms(context, "lftp", "ssh");
  const { lftp, expectDone } = await job();
  const work = "put -O /in/RTP5 day.txt; ls /reply/RTP5; get /reply/RTP5/day.txt -o reply; get /out/ELPA -o elpa";
  await expectDone(await lftp(`set xfer:use-temp-file ${temporary}; ${work}`));
});

test.for(["an RSA key", "a password, after a key that is refused"])(
  "paramiko does a day's work with %s",
  async (logon, context) => {
    needs(context, "paramiko", spawnSync(PYTHON, ["-c", "import paramiko"]).status === 0);
    const { client, host, port, newKey, expectDone } = await job();
    await newKey("-t", "rsa", "-b", "2048");
    const password = logon.includes("password") ? ["ALDER1"] : [];
    if (password.length > 0) await host.reset();
    await expectDone(await client(PYTHON, [program("day.py"), port, "id", ...password]));
  },
);

test("JSch does a day's work", async (context) => {
  needsPrograms(context, "java");
  needs(context, "JSch", existsSync(JSCH));
  const { client, folder, port, expectDone } = await job();
  const options = ["-XX:TieredStopAtLevel=1", `-Duser.home=${folder}`, "-cp", JSCH];
  await expectDone(await client("java", [...options, program("Day.java"), port]));
});

test("rclone does a day's work, with its usual checks", async (context) => {
  needsPrograms(context, "rclone");
  const { rclone, expectDone } = await job();
  for (const args of [
    ["copy", "day.txt", "dtc:/in/RTP5"],
    ["copyto", "dtc:/reply/RTP5/day.txt", "reply"],
    ["copyto", "dtc:/out/ELPA", "elpa"],
  ]) {
    expect(await rclone(...args)).toMatchObject({ status: 0, stderr: "" });
  }
  await expectDone(await rclone("ls", "dtc:"));
});
