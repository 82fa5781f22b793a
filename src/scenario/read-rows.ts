import type { Catalog } from "../catalog/catalog.js";
import type { SourceDocument } from "../config/documents/source-document.js";
import type { Path } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import { COLLECTIONS, type CollectionName, type Row } from "../store/collections/index.js";
import type { CollectionDefinition } from "../store/collections/parts.js";
import type { Signon } from "../store/collections/signons.js";
import { keyOf } from "../store/row-key.js";
import { mapPath } from "./row-paths.js";

export interface RowContext {
  catalog: Catalog;
  exists(collection: "participants" | "securities", key: string): boolean;
}

/** The valid rows. The mistakes of the others, and references to nothing, are reported to the document. */
export function readRows<Name extends CollectionName>(
  document: SourceDocument,
  name: Name,
  values: unknown[],
  base: Path,
  { catalog, exists }: RowContext,
): Row<Name>[] {
  const { schema, key: keyNames, references = {} }: CollectionDefinition = COLLECTIONS[name];
  const keys = new Set<string>();
  return values.flatMap((value, i) => {
    const at = [...base, i];
    const row = document.read(schema, value, at);
    if (!row) return [];
    const key = keyOf(row, keyNames);
    if (keys.has(key)) document.report(at, `an earlier row has the same ${keyNames.join(" and ")}: ${key}`);
    keys.add(key);
    // What the host invents may name parties that are not participants, and securities that it has retired.
    for (const [dotted, collection] of Object.entries("generated" in row && row.generated ? {} : references)) {
      mapPath(row, dotted, (id, path) => {
        if (!exists(collection, id)) document.report([...at, ...path], `${id} is not in ${collection}`);
        return id;
      });
    }
    if (name === "signons") checkFunctionNames(document, row as Signon, at, catalog);
    return [row as Row<Name>];
  });
}

function checkFunctionNames(document: SourceDocument, { functions = [] }: Signon, at: Path, catalog: Catalog): void {
  const names = catalog.signonFunctions;
  for (const [i, name] of functions.entries()) {
    if (!names.includes(name)) document.report([...at, "functions", i], `no such function${didYouMean(name, names)}`);
  }
}
