import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { packagePath } from "./package-files.js";

/**
 * Plain data that is made from some of the package's own files. Parsing and checking them would be most of every
 * command's start-up, so the build does it once. If a file has been edited since, the data is simply made again.
 */
export interface Prebuilt<Value> {
  name: string;
  files(): string[];
  make(files: string[]): Value;
}

const FOLDER = packagePath("dist", "prebuilt");
// Code that runs from src/ may be newer than the code that made the data.
const IS_BUILT = !import.meta.url.endsWith(".ts");

function pathOf({ name }: Prebuilt<unknown>, files: string[], folder: string): string {
  const digest = files.reduce((hash, file) => hash.update(readFileSync(file)), createHash("sha256"));
  return join(folder, `${name}-${digest.digest("hex").slice(0, 16)}`);
}

export function writePrebuilt(prebuilt: Prebuilt<unknown>, folder: string = FOLDER): void {
  const files = prebuilt.files();
  mkdirSync(folder, { recursive: true });
  writeFileSync(pathOf(prebuilt, files, folder), serialize(prebuilt.make(files)));
}

export function readPrebuilt<Value>(prebuilt: Prebuilt<Value>, folder: string | false = IS_BUILT && FOLDER): Value {
  const files = prebuilt.files();
  try {
    if (folder) return deserialize(readFileSync(pathOf(prebuilt, files, folder))) as Value;
  } catch {
    // It is missing, stale, or from a newer Node.
  }
  return prebuilt.make(files);
}
