import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/programs.js";

const files = ["package.json", ...readdirSync(join(ROOT, "schemas")).map((name) => `schemas/${name}`)];

test.each(files)("ccfsim/%s resolves", (file) => {
  expect(createRequire(import.meta.url).resolve(`ccfsim/${file}`)).toBe(join(ROOT, file));
});
