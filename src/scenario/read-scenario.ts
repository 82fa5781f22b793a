import type { Catalog } from "../catalog/catalog.js";
import { checkOutputRows, ownerOf, type WrittenRow } from "../catalog/output-rows.js";
import { didYouMean } from "../config/nearest.js";
import type { SourceDocument } from "../config/source-document.js";
import { COLLECTION_NAMES } from "../store/collections/index.js";
import { fullId } from "../store/collections/parts.js";
import { scenarioOptionsShape } from "../store/scenario-options.js";
import { readRows } from "./read-rows.js";
import { outlineSchema, type Scenario } from "./scenario.js";

/** Checks a scenario, and throws all its mistakes at once. */
export function readScenario(document: SourceDocument, catalog: Catalog): Scenario {
  const given = (document.value ?? {}) as Record<string, unknown>;
  const outline = document.read(outlineSchema, given);
  const listed = (name: string): unknown[] => (Array.isArray(given[name]) ? given[name] : []);
  // A row with a mistake still counts as there, or everything that names it would be reported as well.
  const keysOf = (name: string, key: string): string[] =>
    listed(name)
      .map((row) => (row as Record<string, unknown> | null)?.[key])
      .filter((value) => typeof value !== "object")
      .map(String);
  const known = {
    participants: new Set(keysOf("participants", "id").map(fullId)),
    securities: new Set(keysOf("securities", "cusip")),
  };
  const collections = COLLECTION_NAMES.map((name) => [
    name,
    readRows(document, name, listed(name), [name], { catalog, exists: (other, key) => known[other].has(key) }),
  ]);
  const owners = new Set([...known.participants, ...keysOf("signons", "id").map(fullId)]);
  checkRecords(document, given.records, catalog, owners);
  document.throwProblems("The scenario");
  return { ...outline, ...Object.fromEntries(collections) } as Scenario;
}

function checkRecords(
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
    checkOutputRows(rows, catalog.named(name), (path, message) => document.report(["records", name, ...path], message));
    for (const [i, row] of rows.entries()) {
      const owner = ownerOf(row);
      if (owner && !owners.has(owner))
        document.report(["records", name, i, "for"], `${owner} is not in participants or signons`);
    }
  }
}
