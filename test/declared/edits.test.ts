import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { checkFile } from "../../src/input/check-file.js";
import { bufferSource } from "../../src/records/bytes/byte-source.js";
import { codeBlock } from "../support/docs.js";
import { NOW, post, send, testHost } from "../support/host.js";
import { areasOf, loggedOn } from "../support/mdh.js";
import { header, lines, psw, readReply, record, ebcdic as toEbcdic, trailer } from "../support/records.js";
import { exchange, sftpTo } from "../support/sftp.js";
import { TARGET } from "../support/tenders.js";
import { EXAMPLES, folderOf } from "./function-folder.js";

const loan = (body: string) => record(44, header("STLOAN"), { 27: body });
const fileOf = (loans: string[]) => [psw({ activity: "LON5" }), ...loans, trailer(loans.length, 0)];

const LOANS = [
  loan(`${TARGET}L00002002`),
  loan(`${TARGET}L00009999`),
  loan(`${TARGET}R00009999`),
  loan("99000D103L        "),
  loan("99000A108L0000200X"),
];
const AREAS = ["", "CAAB9UNK", "", "GAAA9UNKCAAB9UNK", "GAAA9UNKCAAB9UNK"];

test.each([
  ["holdings.yaml", "HOLDNG"],
  ["loans.yaml", "LON5"],
])("the manual shows %s", (name, marker) => {
  expect(codeBlock("docs/custom-functions.md", marker)).toBe(readFileSync(join(EXAMPLES, name), "utf8"));
});

test("the example rejects an unknown participant over SFTP, until there is one", async () => {
  const host = await testHost({ functions: EXAMPLES });
  const reply = readReply(await exchange(await sftpTo(host), lines(fileOf(LOANS)), "LON5"), 44);
  expect(reply.areas).toEqual(AREAS.filter(Boolean));
  await host.state.put("participants", [{ id: "9999" }]);
  expect(await (await loggedOn(host)).submit("LON1", [LOANS[1]])).toEqual([[""]]);
});

test("a value that was known in one block is looked up again in the next", async () => {
  const host = await testHost({ functions: EXAMPLES });
  await host.state.put("participants", [{ id: "9999" }]);
  const line = await loggedOn(host);
  await line.ask(line.request("LON1"));
  expect(areasOf(await line.ask(line.input("LON1", [LOANS[1]])))).toEqual([""]);
  await host.state.remove("participants", { id: "9999" });
  expect(areasOf(await line.ask(line.input("LON1", [LOANS[1]])))).toEqual(["CAAB9UNK"]);
});

test.each([false, true])("MDH gives the same errors (EBCDIC: %s)", async (ebcdic) => {
  const line = await loggedOn(await testHost({ functions: EXAMPLES }), { ebcdic });
  expect(await line.submit("LON1", LOANS)).toEqual([AREAS]);
});

test("with no host, only what could be no key is rejected", async () => {
  const catalog = loadCatalog(EXAMPLES);
  const options = { catalog, definition: catalog.named("LON5"), now: Date.parse(NOW) };
  const { errors } = await checkFile(bufferSource(lines(fileOf(LOANS))), options);
  expect(errors.map(({ record, field }) => `${record} ${field}`)).toEqual(["5 borrower", "6 cusip", "6 borrower"]);
});

test("a late file gets the function's own code, and the usual one is not among its errors", async () => {
  const host = await testHost({ functions: EXAMPLES, now: "2026-03-10T15:00" });
  expect(await send(host, fileOf([LOANS[0]]), "LON5?signon=2001", 44)).toMatchObject({
    code: "P",
    areas: ["AZZZ9LAT"],
  });
  expect(host.functions.get("LON5").errors.map(({ code }) => code)).not.toContain("AAAH9AAL");
  expect(host.functions.get("PLG5").errors.map(({ code }) => code)).toContain("AAAH9AAL");
});

test("the description of a field, which the console shows, tells of both edits", async () => {
  const host = await testHost({ functions: EXAMPLES });
  const { layouts } = await (await fetch(`${host.url}/api/functions/LON5`)).json();
  expect(layouts[0].fields.at(-1).about).toBe("Must be among the host's participants. Edited only when kind is L");
});

test("a packed field picks the layout by which an EBCDIC file is totalled", async () => {
  const kind = { at: 27, length: 1, name: "kind", type: "packed" };
  const layout = (name: string, value: string, at: number) => ({
    name,
    length: 81,
    header: true,
    recordType: "PACKED",
    when: { kind: value },
    fields: [
      kind,
      { at: 28, length: at - 28, type: "filler" },
      { at, length: 82 - at, name: "shares", type: "number" },
    ],
  });
  const window = { opens: "08:00", closes: "17:00" };
  const functions = folderOf({
    "packed.yaml": {
      functions: [{ name: "PAK5", direction: "input", title: "Packed", window, totals: { quantity: "shares" } }],
      layouts: [layout("wide", "1", 78), layout("narrow", "2", 79)],
    },
  });
  const detail = toEbcdic(record(81, header("PACKED"), { 79: "123" }));
  detail.write("2c", 26, "hex");
  const file = Buffer.concat([toEbcdic(psw({ activity: "PAK5" }).padEnd(81)), detail, toEbcdic(trailer(1, 123))]);
  const host = await testHost({ functions });
  await post(host, file, "PAK5?signon=2001");
  expect(await host.journal.waitFor({ function: "PAK5" })).toMatchObject({ outcome: "accepted" });
});
