import { writeFileSync } from "node:fs";
import { join } from "node:path";
import pino from "pino";
import { scratchFolder, testHost } from "../../support/host.js";

export function folderWith(files: Record<string, string | Buffer>) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

/** A host, and the warnings in its log. */
export async function loggedHost(options = {}) {
  const warnings: string[] = [];
  const logger = pino({ level: "warn" }, { write: (line) => warnings.push(JSON.parse(line).msg) });
  return { host: await testHost({ ...options, logger }), warnings };
}
