import { type Imported, type ImportOptions, importCopybook } from "../tools/import/import-copybook.js";
import { printNotice } from "./reports/print.js";
import { withInput } from "./tool-files.js";

/** Imports the copybook at `path`, and prints its warnings. */
export async function readCopybook(path: string, options: Omit<ImportOptions, "file">): Promise<Imported> {
  const imported = await withInput(path, async (source, file) => importCopybook(source, { ...options, file }));
  for (const warning of imported.warnings) printNotice(warning);
  return imported;
}
