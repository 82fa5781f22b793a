import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/host.js";
import { ROOT } from "../support/programs.js";

export const EXAMPLES = join(ROOT, "examples/functions");

/** A folder with these files, each given as text or as the document itself. */
export function folderOf(files: Record<string, string | object>) {
  const folder = scratchFolder();
  for (const [name, contents] of Object.entries(files))
    writeFileSync(join(folder, name), typeof contents === "string" ? contents : JSON.stringify(contents, null, 1));
  return folder;
}

type FieldKeys = { length: number; [key: string]: unknown };

/** A function with one layout, whose fields follow the standard header and each other. */
export function functionFile(keys: object, fields: FieldKeys[], errors: string[] = []) {
  let next = 27;
  const placed = fields.map((field) => {
    next += field.length;
    return { at: next - field.length, ...field };
  });
  return {
    functions: [
      { name: "MINE", direction: "output", title: "Mine", window: { opens: "11:00", closes: "23:00" }, ...keys },
    ],
    layouts: [{ name: "row", length: next - 1, header: true, fields: placed }],
    errors: errors.map((code) => ({ code, text: "Wrong" })),
  };
}

export const ownFunction = (...file: Parameters<typeof functionFile>) =>
  folderOf({ "mine.yaml": functionFile(...file) });
