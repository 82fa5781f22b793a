import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { generatedFiles } from "../../scripts/docs/generated-files.js";
import { ROOT } from "../support/programs.js";

test("the generated files are current; `npm run docs` writes them", () => {
  const stale = [...generatedFiles()].filter(
    ([path, text]) => !existsSync(join(ROOT, path)) || readFileSync(join(ROOT, path), "utf8") !== text,
  );
  expect(stale.map(([path]) => path)).toEqual([]);
});

test("every link in the docs leads to a file", () => {
  const pages = [
    "README.md",
    ...readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" }).map((name) => join("docs", name)),
  ];
  const links = pages
    .filter((path) => path.endsWith(".md"))
    .flatMap((path) =>
      [...readFileSync(join(ROOT, path), "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((link) =>
        join(dirname(path), link[1]),
      ),
    );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});
