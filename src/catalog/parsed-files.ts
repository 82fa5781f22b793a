import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { documentsIn, packagePath } from "../config/package-files.js";
import { SourceDocument } from "../config/source-document.js";

/*
 * Parsing the YAML in functions/ would be most of every command's start-up, so the build does it once. Each result is
 * filed under a digest of its file, and a file that has been edited since is simply parsed again.
 */

const PARSED_FILE = packagePath("dist", "functions.json");

function digestOf(path: string): string {
  return createHash("sha256").update(readFileSync(path)).digest("hex");
}

export function writeParsedFiles(folder: string = packagePath("functions"), target: string = PARSED_FILE): void {
  const parsed = documentsIn(folder).map((path) => [digestOf(path), SourceDocument.fromFile(path).value]);
  writeFileSync(target, JSON.stringify(Object.fromEntries(parsed)));
}

export function readParsedFiles(
  folder: string = packagePath("functions"),
  from: string = PARSED_FILE,
): SourceDocument[] {
  let parsed: Record<string, unknown> = {};
  try {
    parsed = JSON.parse(readFileSync(from, "utf8"));
  } catch {
    // Before the first build there is only the YAML.
  }
  return documentsIn(folder).map((path) => {
    const value = parsed[digestOf(path)];
    return value === undefined ? SourceDocument.fromFile(path) : SourceDocument.fromValue(path, value);
  });
}
