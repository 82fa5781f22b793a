import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";

export const RELEASES_FOLDER = fileURLToPath(new URL("fixtures/releases", import.meta.url));

export const releases = () => readdirSync(RELEASES_FOLDER);

/** One of the files that record.ts wrote for a release. */
export function held(release: string, name: string) {
  const bytes = readFileSync(join(RELEASES_FOLDER, release, name));
  return name.endsWith(".gz") ? gunzipSync(bytes) : bytes;
}
