import { InputError } from "../config/input-error.js";
import { suggestion } from "../config/nearest.js";
import { quote } from "../config/schema-parts.js";
import { encodeField, FieldError, type FieldInput } from "../records/encode-field.js";
import type { Field, Selector } from "../records/layout.js";
import { valuesOf } from "../records/shape.js";
import { shapeFor } from "../records/shape-for.js";
import { checkFieldNames, setValue, valueAt } from "../records/values.js";
import { fullId, RELATIVE_DATE } from "../store/collections/parts.js";
import type { Report } from "./build-layout.js";
import type { CatalogLayout, FunctionDefinition } from "./definitions.js";

/** A row of an output file as a scenario or a function file gives it: field names, and `for` and `layout`. */
export type WrittenRow = Record<string, unknown>;

const ANY_DATE = "2026-01-02";

/** The layout that a row names, or else the one whose distinguishing fields it gives, or else the first. */
export function layoutOfRow(row: WrittenRow, { layouts }: FunctionDefinition): CatalogLayout | undefined {
  if (row.layout !== undefined) return layouts.find(({ name }) => name === row.layout);
  const isGiven = (selector: Selector): boolean => selects(row[selector.field.name], selector);
  return layouts.find(({ when }) => when.length > 0 && when.every(isGiven)) ?? layouts[0];
}

function selects(value: unknown, { field, anyOf }: Selector): boolean {
  try {
    return value !== undefined && anyOf.includes(encodeField(value as FieldInput, field, "ascii"));
  } catch (error) {
    if (error instanceof FieldError) return false;
    throw error;
  }
}

/** Whose row it is. A row that is nobody's goes to everyone. */
export function ownerOf(row: WrittenRow): string | undefined {
  return fullId(String(row.for ?? row.addressee));
}

/** The row with each relative date, such as T-1, turned into the date that it stands for. */
export function withDates(
  row: WrittenRow,
  { fields }: CatalogLayout,
  resolve: (written: string) => string,
): WrittenRow {
  const dated = structuredClone(row);
  for (const field of fields) {
    const value = field.type === "date" ? valueAt(row, field) : undefined;
    if (typeof value !== "string" || !RELATIVE_DATE.test(value)) continue;
    setValue(dated, field, resolve(value));
  }
  return dated;
}

export function checkOutputRows(rows: WrittenRow[], definition: FunctionDefinition, report: Report): void {
  for (const [i, row] of rows.entries()) {
    const { layout: named, for: owner, ...values } = row;
    if (owner !== undefined && !ownerOf(row))
      report([i, "for"], `${quote(String(owner))} is not an ID such as 00002001`);
    const layout = layoutOfRow(row, definition);
    if (layout) checkValues(values, layout, (path, message) => report([i, ...path], message));
    else {
      const names = definition.layouts.map(({ name }) => name);
      report(
        [i, "layout"],
        `${quote(String(named))} is not one of ${names.join(", ")}${suggestion(String(named), names)}`,
      );
    }
  }
}

function checkValues(values: WrittenRow, layout: CatalogLayout, report: Report): void {
  const attempt = (path: PropertyKey[], check: () => unknown): boolean => {
    try {
      check();
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report(path, error instanceof FieldError ? `${quote(error.value)} ${error.reason}` : error.message);
      return false;
    }
  };
  const known = Object.entries(values).filter(([name, value]) =>
    attempt([name], () => checkFieldNames({ [name]: value }, layout)),
  );
  const dated = withDates(Object.fromEntries(known), layout, () => ANY_DATE);
  for (const field of layout.fields) {
    const value = valueAt(dated, field);
    if (value === undefined) continue;
    const selector = layout.when.find((when) => when.field.name === field.name);
    attempt(pathOf(field), () => {
      encodeField(value, field, "ascii");
      if (!selector || selects(value, selector)) return;
      throw new InputError(`must be ${valuesOf(selector).map(quote).join(" or ")} in the layout ${layout.name}`);
    });
  }
  const onMisfit = ({ value, reason }: FieldError, field: Field): void =>
    report(pathOf(field), `${quote(value)} ${reason}`);
  shapeFor((field) => valueAt(dated, field), layout, "ascii", onMisfit);
}

function pathOf({ name, path = [name] }: Field): PropertyKey[] {
  return [...path];
}
