import { createHash } from "node:crypto";
import { SourceDocument } from "../../config/documents/source-document.js";
import { type Folders, foldersOf } from "../../config/folders.js";
import { documentsIn } from "../../config/package-files.js";
import type { DefinitionFolders } from "./idle-definitions.js";

type Hashes = Record<string, string>;

/**
 * Hashes of the user's own definitions, by name. They are taken from the files as written, and leave ours out, so that
 * an upgrade of ccfsim changes none.
 */
export interface Fingerprints {
  format: 1;
  functions: Hashes;
  windows: Hashes;
  holidays: Hashes;
}

/** What is needed of a file that has already passed its checks. */
interface Written {
  functions?: { name: string }[];
  windows?: Record<string, unknown>;
  holidays?: { name: string }[];
}

export function fingerprintsOf(folders: DefinitionFolders): Fingerprints {
  const [functionFiles, schedules] = [filesIn(folders.functions), filesIn(folders.schedules)];
  const holidays = schedules.flatMap((file) => file.holidays ?? []);
  return {
    format: 1,
    // A file's functions share its layouts.
    functions: hashes(functionFiles.flatMap((file) => (file.functions ?? []).map(({ name }) => [name, file] as const))),
    windows: hashes(schedules.flatMap((file) => Object.entries(file.windows ?? {}))),
    holidays: hashes(holidays.map(({ name }) => [name, holidays.filter((other) => other.name === name)])),
  };
}

/** The names that were added, changed or removed. */
export function differing(before: Hashes, after: Hashes): string[] {
  return Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
}

function filesIn(folders: Folders | undefined): Written[] {
  return foldersOf(folders)
    .flatMap(documentsIn)
    .map((path) => SourceDocument.fromFile(path).value ?? {});
}

function hashes(entries: (readonly [name: string, value: unknown])[]): Hashes {
  const hashOf = (value: unknown): string => createHash("sha256").update(JSON.stringify(value)).digest("base64url");
  return Object.fromEntries(entries.map(([name, value]) => [name, hashOf(value)]));
}
