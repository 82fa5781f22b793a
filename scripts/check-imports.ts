import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { circlesIn, crowdedFolders, violationsIn } from "./import-rules.js";

function codeIn(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return paths.filter((path) => /\.tsx?$/.test(path)).map((path) => path.replaceAll("\\", "/"));
}

const sources = new Map(codeIn("src").map((path) => [path, readFileSync(join("src", path), "utf8")]));
const violations = [
  ...[...sources].flatMap(([path, source]) => violationsIn(path, source)),
  ...circlesIn(sources),
  ...crowdedFolders(["src", "test"].flatMap((root) => codeIn(root).map((path) => `${root}/${path}`))),
];
for (const violation of violations) console.error(violation);
console.log(`Checked the imports of ${sources.size} files: ${violations.length} violations.`);
process.exitCode = violations.length > 0 ? 1 : 0;
