import type { Catalog } from "../catalog/catalog.js";
import type { SourceDocument } from "../config/documents/source-document.js";
import { COLLECTION_NAMES } from "../store/collections/index.js";
import { fullId } from "../store/collections/parts.js";
import { checkNames } from "./check-names.js";
import { readFaults } from "./faults/fault-check.js";
import { checkRecords } from "./read-records.js";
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
  const collections = Object.fromEntries(
    COLLECTION_NAMES.map((name) => [
      name,
      readRows(document, name, listed(name), [name], { catalog, exists: (other, key) => known[other].has(key) }),
    ]),
  );
  const owners = new Set([...known.participants, ...keysOf("signons", "id").map(fullId)]);
  checkRecords(document, given.records, catalog, owners);
  for (const key of ["goals", "lostWhen"] as const) {
    for (const [i, goal] of (outline?.exercise?.[key] ?? []).entries()) {
      checkNames(goal, catalog, (path, message) => document.report(["exercise", key, i, ...path], message));
    }
  }
  const { signons } = collections as Pick<Scenario, "signons">;
  // With a mistake in a signon's row, its faults would be reported as well.
  const faults = readFaults(
    document,
    listed("faults"),
    catalog,
    signons.length === listed("signons").length ? signons : undefined,
  );
  document.throwProblems("The scenario");
  return { ...outline, ...collections, ...(outline?.faults && { faults }) } as Scenario;
}
