import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { violationsIn } from "./import-rules.js";

const paths = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((path) => /\.tsx?$/.test(path));
const violations = paths.flatMap((path) =>
  violationsIn(path.replaceAll("\\", "/"), readFileSync(join("src", path), "utf8")),
);
for (const violation of violations) console.error(violation);
console.log(`Checked the imports of ${paths.length} files: ${violations.length} violations.`);
process.exitCode = violations.length > 0 ? 1 : 0;
