import type { IsoDate } from "../calendar/dates.js";
import type { CatalogField } from "../catalog/definitions.js";
import type { DeclaredEdits } from "../catalog/function-file-schema.js";
import { cusipCheckDigit, hasValidCheckDigit, isCusipShaped } from "../records/cusip.js";
import { fieldText, hasByteFill, isBinary, isBlank, trimBlanks } from "../records/layout.js";
import { valueAt } from "../records/record-codec.js";
import type { InputRecord } from "./input-record.js";

type Failure = [code: string | undefined, detail?: string];

/** A field's edits, in one shape for all fields, which keeps running them fast. */
export interface FieldEdits extends DeclaredEdits {
  field: CatalogField;
  codes: ReadonlySet<string>;
}

export function editsOf(fields: readonly CatalogField[]): FieldEdits[] {
  return fields.flatMap((field) => {
    if (!field.edits) return [];
    const { required, numeric, nonZero, date, notFuture, oneOf, format, checkDigit } = field.edits;
    const codes = new Set(Object.keys(field.codes ?? {}));
    return { field, codes, required, numeric, nonZero, date, notFuture, oneOf, format, checkDigit };
  });
}

/** Runs the edits that functions/ declares. */
export function runDeclaredEdits(record: InputRecord, edits: readonly FieldEdits[], today: IsoDate): void {
  for (const own of edits) {
    const failure = firstFailure(record, own, today);
    if (failure?.[0] !== undefined) record.rejectField(own.field, failure[0], failure[1]);
  }
}

function firstFailure(record: InputRecord, edits: FieldEdits, today: IsoDate): Failure | undefined {
  const { field, codes, required, numeric, nonZero, date, notFuture, oneOf, format, checkDigit } = edits;
  const text = fieldText(record.text, field);
  const value = valueAt(record.values, field);
  const problem = value === undefined ? record.unreadable.find((each) => each.field === field) : undefined;
  const isAbsent = field.conditions && value === undefined && !problem;
  if (isAbsent) return undefined;
  if (!isBinary(field) && isBlank(text)) {
    // Blanks are no number, unless the layout says that blanks are how this field is left empty.
    const asNumber = field.fill === "blanks" ? undefined : (numeric ?? date);
    return [required ?? asNumber ?? (codes.has("") ? undefined : oneOf)];
  }
  if (value === null && hasByteFill(field)) return [required ?? nonZero ?? (codes.has("") ? undefined : oneOf)];
  if (value === undefined) {
    const cause = problem?.unreadable.cause;
    return [(cause === "not-numeric" ? numeric : undefined) ?? date ?? format ?? numeric ?? checkDigit ?? oneOf];
  }
  if (nonZero && (value === null || /^[0.]+$/.test(String(value)))) return [nonZero];
  if (oneOf && !codes.has(trimBlanks(text)) && !codes.has(String(value))) return [oneOf];
  if (field.type === "cusip") {
    const cusip = String(value ?? "");
    if (cusip === "") return [required ?? format ?? checkDigit];
    if (!isCusipShaped(cusip)) return [format ?? checkDigit];
    if (checkDigit && !hasValidCheckDigit(cusip)) return [checkDigit, `it would be ${cusipCheckDigit(cusip)}`];
  }
  if (notFuture && value !== null && String(value) > today) return [notFuture, `today is ${today}`];
  return undefined;
}
