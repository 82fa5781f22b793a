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

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");

function leadsSomewhere(path: string, anchor?: string) {
  if (!existsSync(join(ROOT, path))) return false;
  const slug = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  if (!anchor || read(path).includes(`<a id="${anchor}">`)) return true;
  return [...read(path).matchAll(/^#+ (.*)/gm)].some((heading) => slug(heading[1]) === anchor);
}

test("every link in the docs leads to a file, and to a heading in it", () => {
  const pages = readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => join("docs", name));
  const links = ["README.md", ...pages].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
      page,
      path: path ? join(dirname(page), path) : page,
      anchor,
    })),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter(({ path, anchor }) => !leadsSomewhere(path, anchor))).toEqual([]);
});
