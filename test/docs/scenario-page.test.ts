import { expect, test } from "vitest";
import { keysOf, scenarioPage } from "../../scripts/docs/scenario-page.js";
import { flag, list, mapping } from "../../src/config/schema-parts.js";

const unexplained = (keys) => keys.filter(({ meaning }) => !meaning).map(({ path }) => path.join("."));

test("every key of a scenario has a meaning; .describe() gives it one", () => {
  expect(unexplained(keysOf())).toEqual([]);
});

test("the words for a key's type do not count as its meaning, however deep it is", () => {
  const schema = mapping({
    rows: list(mapping({ bare: flag.optional(), told: flag.describe("Why") })).describe("Rows"),
  });
  expect(unexplained(keysOf(schema))).toEqual(["rows.bare"]);
});

test("the page gives each key's type, default and meaning", () => {
  const page = scenarioPage();
  expect(page).toContain("| `sequence` | a whole number from 0 to 999 | `1` | Tells apart the offers for one target |");
  expect(page).toContain("| `target` | a CUSIP | required |");
  expect(page).toContain("| `activity` | one of 52, 52M, 54T | `52` |");
  expect(page).toContain("| `drafts.commodities.origin` | a US state or an ISO country");
});
