import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { keysOf } from "../../src/catalog/state/row-keys.js";
import { COLLECTION_NAMES, COLLECTIONS } from "../../src/store/collections/index.js";
import { ROOT } from "../support/programs.js";
import { EXAMPLES, folderOf } from "./function-folder.js";

function loading(file: string, before: string, after: string) {
  const text = readFileSync(file, "utf8");
  expect(text).toContain(before);
  return () => loadCatalog(folderOf({ "mine.yaml": text.replace(before, after) }));
}

test.each([
  ["collection: positions", "collection: position", /:10: functions\[0\].from.collection: .*positions"\?/],
  [
    "shares: quantity",
    "shares: quantty",
    /:10: .*from.fields.shares: "quantty" is no single value of positions.*quantity"\?/,
  ],
  ["shares: quantity", "share: quantity", /from.fields.share: holding has no such field.*shares"\?/],
  ["shares: quantity", "shares: cusip", /from.fields.shares: cusip holds a CUSIP, which does not suit a number field/],
  ["cusip: cusip,", "userReference: cusip,", /needs 9 characters, not 6/],
  ["{ cusip: cusip, shares: quantity }", "{}", /from.fields: must give at least one/],
  ["for: participant", "for: cusip", /from.for: cusip is not the ID/],
  ["for: participant,", "", /from: needs `for`/],
  ["for: participant", "for: participant, layout: other", /from.layout: "other" is not one of holding/],
  ["for: participant", "for: participant, where: { qty: 1 }", /from.where.qty: "qty" is no single value/],
  ["for: participant", "for: participant, where: { quantity: lots }", /from.where.quantity: "lots" is not a whole/],
  [
    "positions, for: participant, fields: { cusip: cusip",
    "signons, for: id, fields: { userReference: password",
    /"password" is no single/,
  ],
  [
    "positions, for: participant, fields: { cusip: cusip",
    "instructions, for: participant, fields: { userReference: kind",
    /kind can be "protect", which has 7/,
  ],
  ["mailbox: true", "invent: true", /:9: .*invent: cannot go with `from`/],
  ["mailbox: true", "cutoffError: AAAH9AAL", /:9: .*cutoffError: is only for an input function/],
  ["type: number", "type: packed", /:9: .*mailbox: needs records that are all text.*shares/],
  [
    "type: cusip",
    "type: cusip, edits: { known: { in: securities, error: GAAA9ABB } }",
    /:16: .*known: is only for a layout of an input/,
  ],
])("an output with %s changed to %s is refused", (before, after, message) => {
  expect(loading(join(EXAMPLES, "holdings.yaml"), before, after)).toThrow(message);
});

test.each([
  ["in: participants", "in: partcipants", /:22: .*known.in: .*participants"\?/],
  ["in: participants", "in: positions", /:22: .*identified by participant and cusip/],
  ["in: participants", "in: securities", /:22: .*holds a CUSIP, which does not suit a digits field/],
  ["error: CAAB9UNK", "error: CAAB9XXX", /:22: .*CAAB9XXX is not listed/],
  ["{ kind: L }", "{ knd: L }", /:23: .*editsWhen.knd: no such field.*kind"\?/],
  ["{ kind: L }", "{ kind: [L, X] }", /:23: .*editsWhen.kind: "X" is not one of L, R/],
  ["{ kind: L }", "{ borrower: ABC }", /:23: .*editsWhen.borrower: "ABC" is not what a digits field holds/],
  ["{ kind: L }", "{}", /:23: .*editsWhen: must name a field/],
  ["edits: { known: { in: participants, error: CAAB9UNK } }", "about: Who", /:23: .*needs the field to have edits/],
  ["cutoffError: AZZZ9LAT", "cutoffError: AZZZ9XXX", /:9: .*cutoffError: AZZZ9XXX is not listed/],
  ["cutoffError: AZZZ9LAT", "cutoffError: AAAB9AAA", /:9: .*already raised for another cause/],
  ["cutoffError: AZZZ9LAT", "mailbox: true", /:9: .*mailbox: is only for an output/],
  ["cutoffError: AZZZ9LAT", "invent: true", /:9: .*invent: is only for an output/],
  ["cutoffError: AZZZ9LAT", "from: { collection: offers, fields: {} }", /:9: .*from: is only for an output/],
])("an input with %s changed to %s is refused", (before, after, message) => {
  expect(loading(join(EXAMPLES, "loans.yaml"), before, after)).toThrow(message);
});

test("a copy of one of our files cannot have two sources of rows", () => {
  const load = loading(join(ROOT, "functions/rappfr.yaml"), "direction: output", "direction: output\n    invent: true");
  expect(load).toThrow(/invent: needs `standalone: true`/);
});

test.each(COLLECTION_NAMES)("the keys of %s are all found, and its dates and references are known as such", (name) => {
  const { key, dates = [], references = {} } = COLLECTIONS[name];
  const keys = keysOf(name);
  const ofKind = (kind: string) => [...keys.values()].filter((each) => each.kind === kind).map(({ path }) => path);
  expect([...keys.keys()]).toEqual(expect.arrayContaining([...key]));
  expect(ofKind("date").sort()).toEqual(dates.filter((path) => !path.startsWith("drafts.")).sort());
  for (const [path, collection] of Object.entries(references).filter(([path]) => keys.has(path)))
    expect(ofKind(collection === "securities" ? "cusip" : "id")).toContain(path);
});
