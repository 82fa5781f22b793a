import type { Path } from "../../config/input-error.js";
import { didYouMean } from "../../config/nearest.js";
import { notOneOf, quote } from "../../config/schema-parts.js";
import { encodeField, FieldError, type FieldInput } from "../../records/encode-field.js";
import type { Field } from "../../records/layout.js";
import { shortId } from "../../store/collections/parts.js";
import type { CatalogLayout, FunctionDefinition } from "../definitions.js";
import type { Report } from "../field-tree.js";
import type { FromSpec } from "../function-file-schema.js";
import { holdsNumbers, type KeyValue, keysOf, mismatch, type RowKey } from "./row-keys.js";

/** An output file's `from`, with its names looked up. */
export interface RowSource {
  layout: CatalogLayout;
  owner?: RowKey;
  /** The values are as rows hold them, but a date may still be relative. */
  where: { key: RowKey; anyOf: KeyValue[] }[];
  fields: { field: Field; key: RowKey }[];
}

/** Undefined if its layout is unknown. Paths are reported from `from` on. */
export function readRowSource(from: FromSpec, definition: FunctionDefinition, report: Report): RowSource | undefined {
  const keys = keysOf(from.collection);
  const keyNamed = (name: string, path: Path): RowKey | undefined => {
    const key = keys.get(name);
    if (!key) report(path, `${quote(name)} is no single value of ${from.collection}${didYouMean(name, keys.keys())}`);
    return key;
  };

  const owner = from.for === undefined ? undefined : keyNamed(from.for, ["for"]);
  if (owner && owner.kind !== "id") report(["for"], `${owner.path} is not the ID of a participant or an agent`);
  if (from.for === undefined && definition.audience !== "all")
    report([], `needs \`for\`, the key that says whose a row is, since the audience is ${definition.audience}`);

  const where = Object.entries(from.where).flatMap(([name, written]) => {
    const key = keyNamed(name, ["where", name]);
    if (!key) return [];
    const results = [written].flat().map((value) => key.schema.safeParse(value));
    for (const { error } of results) if (error) report(["where", name], error.issues[0]?.message ?? "");
    return { key, anyOf: results.flatMap(({ data }) => data ?? []) };
  });

  const layout = layoutNamed(from.layout, definition, report);
  if (!layout) return undefined;
  if (Object.keys(from.fields).length === 0) report(["fields"], "must give at least one field its key");
  const names = layout.fields.filter(({ type }) => type !== "filler").map(({ name }) => name);
  const fields = Object.entries(from.fields).flatMap(([name, keyName]) => {
    const path = ["fields", name];
    const field = layout.fields.find((candidate) => candidate.name === name);
    if (!field) report(path, `${layout.name} has no such field${didYouMean(name, names)}`);
    const key = keyNamed(keyName, path);
    if (!field || !key) return [];
    const wanted = where.find((condition) => condition.key === key)?.anyOf;
    const reason = mismatch(key, field) ?? misfit(key.kind === "date" ? [] : (wanted ?? key.choices ?? []), key, field);
    if (reason) report(path, reason);
    return { field, key };
  });
  return { layout, owner, where, fields };
}

function layoutNamed(
  name: string | undefined,
  { layouts }: FunctionDefinition,
  report: Report,
): CatalogLayout | undefined {
  const names = layouts.map((layout) => layout.name);
  if (name === undefined && layouts.length > 1) report([], `needs \`layout\`, one of ${names.join(", ")}`);
  else if (name !== undefined && !names.includes(name)) report(["layout"], notOneOf(name, names));
  else return layouts.find((layout) => layout.name === name) ?? layouts[0];
  return undefined;
}

/** For values that are known before there is any row. */
function misfit(values: KeyValue[], key: RowKey, field: Field): string | undefined {
  try {
    for (const value of values) encodeField(asFieldValue(value, key, field), field, "ascii");
    return undefined;
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    return `${key.path} can be ${quote(error.value)}, which ${error.reason}`;
  }
}

/** A row's value in the form that the field takes. One that is too long stays so, to be refused when it is written. */
export function asFieldValue(value: KeyValue | undefined, { kind }: Pick<RowKey, "kind">, field: Field): FieldInput {
  if (kind === "flag") {
    const [yes, no] = holdsNumbers(field) ? ["1", "0"] : ["Y", "N"];
    return value ? yes : no;
  }
  if (value === undefined) return undefined;
  const text = String(value);
  if (holdsNumbers(field)) return (kind === "id" ? text.replace(/^\D/, "0") : text).replace(/^0+(?=\d)/, "");
  const isShortened = kind === "id" && field.length < text.length && /^(0|[A-Z]0)000/.test(text);
  return isShortened ? shortId(text) : text;
}
