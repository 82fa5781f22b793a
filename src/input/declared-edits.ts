import type { IsoDate } from "../calendar/dates.js";
import type { CatalogField } from "../catalog/definitions.js";
import { cusipCheckDigit, hasValidCheckDigit, isCusipShaped } from "../records/cusip.js";
import { fieldText, isBinary, isBlank, trimBlanks } from "../records/layout.js";
import { valueAt } from "../records/record-codec.js";
import type { InputRecord } from "./input-record.js";

type Failure = [code: string | undefined, detail?: string];

/** Runs the edits that functions/ declares for these fields. */
export function runDeclaredEdits(record: InputRecord, fields: readonly CatalogField[], today: IsoDate): void {
  for (const field of fields) {
    if (!field.edits) continue;
    const [code, detail] = firstFailure(record, field, today) ?? [];
    if (code !== undefined) record.rejectField(field, code, detail);
  }
}

function firstFailure(record: InputRecord, field: CatalogField, today: IsoDate): Failure | undefined {
  const { required, numeric, nonZero, date, notFuture, oneOf, format, checkDigit } = field.edits ?? {};
  const text = fieldText(record.text, field);
  if (!isBinary(field) && isBlank(text)) {
    // Blanks are no number, unless the layout says that blanks are how this field is left empty.
    const asNumber = field.fill === "blanks" ? undefined : (numeric ?? date);
    return [required ?? asNumber ?? (field.codes?.[""] === undefined ? oneOf : undefined)];
  }
  const value = valueAt(record.values, field);
  if (value === undefined) {
    const cause = record.unreadable.find((problem) => problem.field === field)?.unreadable.cause;
    return [(cause === "not-numeric" ? numeric : undefined) ?? date ?? format ?? numeric ?? checkDigit ?? oneOf];
  }
  if (nonZero && (value === null || /^[0.]+$/.test(String(value)))) return [nonZero];
  if (oneOf && !Object.hasOwn(field.codes ?? {}, trimBlanks(text))) return [oneOf];
  if (field.type === "cusip") {
    const cusip = String(value ?? "");
    if (cusip === "") return [required ?? format ?? checkDigit];
    if (!isCusipShaped(cusip)) return [format ?? checkDigit];
    if (checkDigit && !hasValidCheckDigit(cusip)) return [checkDigit, `it would be ${cusipCheckDigit(cusip)}`];
  }
  if (notFuture && value !== null && String(value) > today) return [notFuture, `today is ${today}`];
  return undefined;
}
