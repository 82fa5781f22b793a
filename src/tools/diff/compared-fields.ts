import type { Catalog } from "../../catalog/catalog.js";
import { InputError } from "../../config/input-error.js";
import { didYouMean } from "../../config/nearest.js";
import { quote } from "../../config/schema-parts.js";
import { envelopeLayout } from "../../formats/output-files/envelope.js";
import type { RecordFile } from "../../formats/record-file.js";
import { memberName } from "../../formats/samples/listed-codes.js";
import type { Field, Layout } from "../../records/layout.js";

/** Stands for a reject's error area. */
export const ERRORS = "errors";
/** Stands for the name of a record's layout. */
export const LAYOUT = "(layout)";

/** The names that pick a field: its own, that of all its list's items, and that of each list around it. */
export function namesOf(field: Field): string[] {
  const parts = memberName(field).split(".");
  return [field.name, ...parts.map((_, i) => parts.slice(0, i + 1).join("."))];
}

/** What differs between two runs of one day: times of day, and when an output file was loaded. */
export function isStamp(field: Field, isEnvelope: boolean): boolean {
  return field.type === "time" || (isEnvelope && field.name === "loadDate");
}

/** A name that no record can have would leave out or match nothing, and so is refused. */
export function checkFieldNames(
  { ignore, key }: { ignore: string[]; key: string[] },
  files: RecordFile[],
  catalog: Catalog,
): void {
  const own = files.flatMap(({ definition }) => definition.layouts.flatMap(({ fields }) => fields));
  const outer = files.flatMap((file) => outerLayouts(file, catalog).flatMap(({ fields }) => fields));
  const errors = files.some(({ kind }) => kind === "reply") ? [ERRORS] : [];
  const check = (flag: string, names: string[], known: Set<string>, holder: string): void => {
    const wrong = names.find((name) => !known.has(name));
    if (wrong === undefined) return;
    throw new InputError(`${flag}: ${holder} no field ${quote(wrong)}${didYouMean(wrong, known) || "."}`);
  };
  check("--ignore", ignore, new Set([...[...own, ...outer].flatMap(namesOf), ...errors]), "these files have");
  check("--key", key, new Set(own.map(({ name }) => name)), "the details have");
}

function outerLayouts({ kind, envelope = "none" }: RecordFile, catalog: Catalog): Layout[] {
  if (kind === "output") return [envelopeLayout(catalog, envelope) ?? []].flat();
  const names = ["icm.summary", "icm.refusal", "icm.password", "icm.trailer"] as const;
  return names.map((name) => catalog.codec(name).layout);
}
