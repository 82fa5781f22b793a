import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { ROOT } from "../support/programs.js";

const page = readFileSync(join(ROOT, "docs/demo.md"), "utf8");
const demo = parse(readFileSync(join(ROOT, "scenarios/demo.yaml"), "utf8"));
const rows = (pattern: RegExp) => [...page.matchAll(pattern)].map((match) => match.slice(1));

test("the page lists the demo's signons", () => {
  expect(rows(/^\| `(\w+)` \| `(\w+)` \|/gm)).toEqual(
    demo.signons.map(({ id, password }) => [id.replace(/0000/, ""), password]),
  );
});

test("the page lists the demo's offers", () => {
  const held = (target: string) => demo.positions.find(({ cusip }) => cusip === target).quantity;
  expect(rows(/^\| (\w{9}),.*? \| (\w{9}) \|.*\| (T\+\d+) \| ([\d,]+) \|$/gm)).toEqual(
    demo.offers.map(({ target, contra, end }) => [target, contra, end, held(target).toLocaleString("en-US")]),
  );
});
