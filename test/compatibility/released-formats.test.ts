// What users stored with a release must open in every later one. Add fixtures for a new version; never change these.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { MIGRATIONS } from "../../src/store/migrate.js";
import { NOW, position, scratchFolder, send, testHost } from "../support/host.js";
import { ROOT } from "../support/programs.js";
import { at, linesOf, readReply, transmission } from "../support/records.js";
import { sftpTo } from "../support/sftp.js";
import { CONTRA, tender } from "../support/tenders.js";

const FIXTURES = join(ROOT, "test/compatibility/fixtures");
const folders = readdirSync(FIXTURES).filter((name) => name.endsWith(".db.gz"));

test("the present schema version has its fixture", () => {
  expect(folders).toContain(`schema-${MIGRATIONS.length}.db.gz`);
});

// Each is the demo at 10:30 after the faulty RTP5 and MMU5 samples, a new participant, a reload of ELPA and an hour.
test.each(folders)("the data folder %s opens whole", async (name) => {
  const data = scratchFolder();
  writeFileSync(join(data, "ccfsim.db"), gunzipSync(readFileSync(join(FIXTURES, name))));
  const host = await testHost({ data, scenario: undefined });
  const client = await sftpTo(host);
  expect([host.clock.read().now, await position(host, CONTRA)]).toEqual(["2026-03-10T11:30:00-04:00", 1500]);
  expect(readReply(await client.get("/reply/RTP5/tenders.txt")).areas).toEqual(["CAAY9ACA"]);
  expect((await host.journal.bytes(1, "request")).toString()).toMatch(/^PSW2001/);
  expect((await send(host, transmission([tender()]))).code).toBe("111");
  expect(await host.mailbox("2002")).toContainEqual(expect.objectContaining({ kind: "error" }));
  // Both files were cut before the seventh participant was added.
  for (const file of ["ELPA", "SPEC1"])
    expect(at(linesOf(await client.get(`/out/${file}`))[0], 48, 8)).toBe("00000006");
  await host.reset();
  expect([host.clock.read().now, await position(host, CONTRA)]).toEqual([NOW, 0]);
});

test("scenario, function and schedule files of format 1 load", async () => {
  const [scenario, functions, schedules] = ["scenario-1.yaml", "functions-1", "schedules-1"].map((name) =>
    join(FIXTURES, name),
  );
  const host = await testHost({ scenario, functions, schedules, now: NOW });
  expect(await host.state.list("offers")).toHaveLength(4);
  expect(["FEEDUE", "PLG5", "RTP5"].map((name) => host.functions.get(name).closesAt.slice(8, 16))).toEqual([
    "11T06:00",
    "10T17:00",
    "10T17:00",
  ]);
});
