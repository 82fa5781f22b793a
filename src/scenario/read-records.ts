import type { Catalog } from "../catalog/catalog.js";
import type { FunctionDefinition } from "../catalog/definitions.js";
import { checkOutputRows, ownerOf, type WrittenRow } from "../catalog/output-rows.js";
import type { SourceDocument } from "../config/documents/source-document.js";
import { didYouMean } from "../config/nearest.js";
import { date } from "../store/collections/parts.js";
import { scenarioOptionsShape } from "../store/scenario-options.js";

/** A row's `on`, unless that is the name of one of the function's own fields. */
export function cycleNamedBy(row: WrittenRow, { layouts }: FunctionDefinition): unknown {
  return layouts.some(({ fields }) => fields.some(({ name }) => name === "on")) ? undefined : row.on;
}

/** Checks a scenario's `records`. */
export function checkRecords(
  document: SourceDocument,
  given: unknown,
  catalog: Catalog,
  owners: Set<string | undefined>,
): void {
  const names = catalog.inDirection("output").map(({ name }) => name);
  // Mistakes of shape have been reported with the outline.
  const records: Record<string, WrittenRow[]> = scenarioOptionsShape.records.safeParse(given).data ?? {};
  for (const [name, rows] of Object.entries(records)) {
    if (!names.includes(name)) {
      document.report(["records", name], `no such output file${didYouMean(name, names)}`);
      continue;
    }
    const definition = catalog.named(name);
    const fields = rows.map((row, i) => {
      const on = cycleNamedBy(row, definition);
      if (on === undefined) return row;
      document.read(date, on, ["records", name, i, "on"]);
      const { on: _, ...values } = row;
      return values;
    });
    checkOutputRows(fields, definition, (path, message) => document.report(["records", name, ...path], message));
    for (const [i, row] of rows.entries()) {
      const owner = ownerOf(row);
      if (owner && !owners.has(owner))
        document.report(["records", name, i, "for"], `${owner} is not in participants or signons`);
    }
  }
}
