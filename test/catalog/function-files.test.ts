import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { decodeRecord, encodeRecord } from "../../src/records/record-codec.js";
import { scratchFolder } from "../support/host.js";

function load(length: number, ...fields: string[]) {
  const folder = scratchFolder();
  const top = `functions: [{ name: TEST, direction: output, title: Test, window: { opens: "06:00", closes: "07:00" } }]
layouts:
  - name: row
    length: ${length}
    fields:`;
  writeFileSync(join(folder, "test.yaml"), [top, ...fields.map((field) => `      - { ${field} }`)].join("\n"));
  return loadCatalog(folder).named("TEST").layouts[0];
}

const first = "at: 1, length: 4, name: a, type: text";

test.each([
  ["a gap", 9, "at: 6, length: 4, name: b, type: text", /test.yaml:7: .*nothing covers positions 5 to 5/],
  ["an overlap", 7, "at: 4, length: 4, name: b, type: text", /test.yaml:7: .*overlaps/],
  ["a wrong total", 9, "at: 5, length: 4, name: b, type: text", /test.yaml:4: .*is 9, but the fields add up to 8/],
  ["a repeated name", 8, "at: 5, length: 4, name: a, type: text", /test.yaml:7: .*another field is named a/],
  ["a misspelt type", 8, "at: 5, length: 4, name: b, type: numbr", /test.yaml:7: .*did you mean "number"/],
  ["a date that its picture does not fill", 8, "at: 5, length: 4, name: b, type: date, format: mmddyy", /must be 6/],
  [
    "an edit with an unlisted error",
    8,
    "at: 5, length: 4, name: b, type: text, edits: { required: XXXX9AAA }",
    /XXXX9AAA is not listed/,
  ],
])("a layout with %s is refused with its line", (_, length, second, message) => {
  expect(() => load(length, first, second)).toThrow(message);
});

test("a repeating group is a list of its members", () => {
  const members = "[{ at: 5, length: 2, name: code, type: text }, { at: 7, length: 3, name: size, type: number }]";
  const layout = load(14, first, `at: 5, length: 5, name: items, type: group, occurs: 2, fields: ${members}`);
  const items = [
    { code: "AB", size: 7 },
    { code: "C", size: 120 },
  ];
  expect(decodeRecord("HEADAB007C 120", layout).values).toEqual({ a: "HEAD", items });
  expect(encodeRecord({ a: "HEAD", items: items.slice(0, 1) }, layout)).toBe("HEADAB007  000");
});
