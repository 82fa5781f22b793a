import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { testHost } from "../../support/host.js";
import { detailsOf, fileBytes } from "../../support/output.js";
import { at, linesOf } from "../../support/records.js";
import { sftpTo } from "../../support/sftp.js";
import { shell } from "../shell.js";
import { richFunctions } from "./rich-function.js";

test("a sample takes the file's place, in its envelope and with its size, as often as the fault says", async () => {
  const host = await testHost({ now: "2026-03-10T15:30" });
  host.faults.add({ match: { function: "CMOADJ" }, times: 1, effect: { sample: "negative" } });
  const client = await sftpTo(host);
  expect((await client.stat("/out/CMOADJ")).size).toBe(4 * 241);
  const [header, first, second] = linesOf((await client.get("/out/CMOADJ")) as Buffer);
  expect([at(header, 48, 8), at(first, 31, 13), at(second, 31, 13)]).toEqual([
    "00000002",
    "999999999999R",
    "000000000000J",
  ]);
  expect(await detailsOf(host, "CMOADJ")).toEqual([]);
});

test("the host serves the bytes that ccfsim samples writes, for a user's own function", async () => {
  const functions = richFunctions();
  const host = await testHost({ functions });
  const form = "--envelope none --encoding cp037 --framing fixed";
  const { cwd } = await shell(`ccfsim samples RICH --functions "${functions}" --out . --signon 2002 ${form}`);
  for (const sample of ["layouts", "largest", "awkward-text", "no-value", "empty"] as const) {
    host.faults.add({ times: 1, effect: { sample } });
    const served = await fileBytes(host, "RICH", "envelope=none&encoding=cp037&framing=fixed", "2002");
    expect(served, sample).toEqual(readFileSync(join(cwd, `${sample}.dat`)));
  }
});

test("a sample that a file cannot have is refused for that file, and passes it by if the fault names none", async () => {
  const host = await testHost();
  const add = (name: string | undefined, sample: string) => () =>
    host.faults.add({ match: { function: name }, effect: { sample } });
  expect(add("ICMERR", "negative")).toThrow("ICMERR has no field for the sample negative. Its samples are layouts,");
  expect(add("RTP5", "codes")).toThrow("never fires for RTP5");
  expect(add("ICMERR", "negativ")).toThrow("negative");
  const own = await detailsOf(host, "ICMERR");
  add(undefined, "negative")();
  expect(await detailsOf(host, "ICMERR")).toEqual(own);
  expect(host.faults.list()).toMatchObject([{ fired: 0 }]);
});
