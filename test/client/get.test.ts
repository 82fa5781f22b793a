import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { SCENARIO, scratchFolder, testHost } from "../support/host.js";
import { demoHost } from "../support/output.js";
import { ccfsim } from "../support/programs.js";
import { sftpTo } from "../support/sftp.js";
import { clientOf, loginTo } from "./rows.js";

const NAMES = ["ALDER SEC", "BIRCH BANK"];
const withProfile = (profile) => ({ ...SCENARIO, signons: [{ id: "00002001", password: "ALDER1", ...profile }] });
const namesIn = (rows) => rows.map((row) => Object.values(row).find((value) => NAMES.includes(value)));

test.each([
  {},
  { encoding: "cp037", framing: "fixed", envelope: "ccf" },
  { framing: "crlf", envelope: "ftp" },
  { encoding: "cp1047", framing: "rdw", envelope: "none" },
])("a file's details are read under the profile %j", async (profile) => {
  const host = await testHost({ scenario: withProfile(profile) });
  const { records, bytes } = await clientOf(host).get("ELPA");
  expect(namesIn(records)).toEqual(NAMES);
  expect(bytes).toEqual(await (await sftpTo(host)).get("/out/ELPA"));
});

test("a reload is read as the function that its header names", async () => {
  const host = await testHost();
  const body = JSON.stringify({ function: "ELPA", date: "2026-03-06", as: "SPEC1", signon: "2001" });
  await fetch(`${host.url}/api/reloads`, { method: "POST", body });
  expect(await clientOf(host).get("spec1")).toMatchObject({ function: "ELPA", records: [{}, {}] });
});

test("get writes the bytes, CSV or JSON, as asked or as the file's name suggests", async () => {
  const host = await testHost();
  const cwd = scratchFolder();
  const get = (...args) => ccfsim(["get", "ELPA", ...args], { cwd, env: loginTo(host) });
  const [raw, csv] = await Promise.all([get(), get("--format", "csv"), get("-o", "elpa.json")]);
  expect(raw).toMatchObject({ status: 0, stderr: "ccfsim: ELPA has 2 records, as its envelope says.\n" });
  expect(raw.bytes).toEqual(await (await sftpTo(host)).get("/out/ELPA"));
  expect(namesIn(parse(csv.stdout, { columns: true }))).toEqual(NAMES);
  const { records } = JSON.parse(readFileSync(join(cwd, "elpa.json"), "utf8"));
  expect(namesIn(records.map(({ fields }) => fields))).toEqual(NAMES);
});

test.each([
  ["closed", (host) => host.clock.set({ now: "2026-03-10T15:00" }), 1, /2026-03-10T18:30/],
  ["miscounted", (host) => host.faults.add({ effect: { wrongCount: 5 } }), 1, /counts 5 records, and the file has 2/],
  ["cut short", (host) => host.faults.add({ effect: { cutShort: 100 } }), 1, /arrived damaged.* cut short/],
  ["on a stopped host", (host) => host.stop(), 3, /nothing listens/],
])("a file that is %s is an error, and the older copy stays", async (_, arrange, status, message) => {
  const host = await testHost();
  await arrange(host);
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "elpa.csv"), "yesterday");
  const result = await ccfsim(["get", "ELPA", "-o", "elpa.csv"], { cwd, env: loginTo(host) });
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
  expect(readdirSync(cwd).map((name) => readFileSync(join(cwd, name), "utf8"))).toEqual(["yesterday"]);
});

test("a file in another form than the one insisted on is refused", async () => {
  const client = clientOf(await testHost());
  await expect(client.get("ELPA", { encoding: "cp037" })).rejects.toThrow("arrived in ascii with lf framing");
});

test.each([
  [1, {}, "last line is cut short"],
  [20, { encoding: "cp037", framing: "crlf" }, "last line is cut short"],
  [100_000, {}, "no envelope"],
])("a file that lacks its last %i bytes is damaged, though no count shows it", async (cutShort, profile, cause) => {
  const host = await testHost({ scenario: withProfile(profile) });
  const get = () => clientOf(host).get("ELPA", { enveloped: true });
  expect(namesIn((await get()).records)).toEqual(NAMES);
  await host.faults.add({ effect: { cutShort } });
  await expect(get()).rejects.toThrow(cause);
});

test.each(["before-commit", "after-commit"])("a drop %s is an error", async (drop) => {
  const host = await testHost();
  await host.faults.add({ effect: { drop } });
  await expect(clientOf(host).get("ELPA")).rejects.toMatchObject({ kind: "unavailable" });
});

test("every file that the demo lists is collected whole, at the size that was listed", async () => {
  const host = await demoHost();
  const seen = new Set();
  for (const now of ["2026-03-10T10:30", "2026-03-10T21:00"]) {
    await host.clock.set({ now });
    for (const { name, size, recordCount } of (await host.files.list({ signon: "2001" })).files) {
      if (seen.has(name)) continue;
      const { bytes, records, warnings } = await clientOf(host).get(name);
      expect([bytes.length, records.length, warnings], name).toEqual([size, recordCount, []]);
      seen.add(name);
    }
  }
  expect([...seen]).toEqual(expect.arrayContaining(["APIBAL", "ELPA", expect.stringMatching(/^DTF/)]));
});
