import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { position } from "../support/host.js";
import { needsPrograms } from "../support/programs.js";
import { lines, readReply, transmission } from "../support/records.js";
import { sftpTo, withSignon } from "../support/sftp.js";
import { TARGET, tender } from "../support/tenders.js";
import { FILE, job } from "./job.js";

const clean = (id: number) => lines(transmission([tender()], { id }));
const OK = { status: 0 };

test("rclone moves the next day's file of the same name and size", async (context) => {
  needsPrograms(context, "rclone");
  const { host, write, rclone } = await job();
  for (const id of [1, 2]) {
    write("today.dat", clean(id));
    expect(await rclone("moveto", "--size-only", "today.dat", "dtc:/in/RTP5/today.dat")).toMatchObject(OK);
    await host.clock.advance({ by: "P1D" });
  }
  expect(await position(host, TARGET)).toBe(49_800);
});

test("curl appends twice to a temporary name, and renames it", async (context) => {
  needsPrograms(context, "curl");
  const { host, write, curl } = await job();
  write("first", FILE.subarray(0, 300));
  write("second", FILE.subarray(300));
  expect(await curl("/in/RTP5/day.tmp", "--append", "-T", "first")).toMatchObject(OK);
  const rename = ["-Q", "-rename /in/RTP5/day.tmp /in/RTP5/day.txt"];
  expect(await curl("/in/RTP5/day.tmp", "--append", "-T", "second", ...rename)).toMatchObject(OK);
  expect(await position(host, TARGET)).toBe(49_900);
});

test.for(["rclone", "lftp"])("%s mirrors a new reply of the same name and size", async (program, context) => {
  needsPrograms(context, program, "ssh");
  const { host, read, rclone, lftp } = await job();
  const sender = await sftpTo(host);
  const mirror = () => (program === "lftp" ? lftp("mirror /reply/RTP5 got") : rclone("sync", "dtc:/reply/RTP5", "got"));
  const seen = [];
  // The second file uses the first one's transmission ID again.
  for (const _ of [1, 2]) {
    await sender.put(clean(1), "/in/RTP5/day");
    expect(await mirror()).toMatchObject(OK);
    seen.push([read("got/day").length, readReply(read("got/day")).code]);
  }
  expect(seen).toEqual([
    [275, " "],
    [275, "111"],
  ]);
});

test("rclone moves a reply into a new folder, and a file out of /out", async (context) => {
  needsPrograms(context, "rclone");
  const { host, folder, rclone } = await job(withSignon({ deleteOutput: true }));
  await (await sftpTo(host)).put(FILE, "/in/RTP5/day");
  expect(await rclone("moveto", "dtc:/reply/RTP5/day", "dtc:/reply/RTP5/.done/day")).toMatchObject(OK);
  expect(await rclone("move", "dtc:/out", "got")).toMatchObject(OK);
  expect(existsSync(join(folder, "got", "ELPA"))).toBe(true);
  expect((await rclone("lsf", "-R", "--files-only", "dtc:/")).stdout).toBe("reply/RTP5/.done/day\n");
});
