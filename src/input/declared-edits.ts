import type { CatalogField } from "../catalog/definitions.js";
import type { DeclaredEdits } from "../catalog/function-file-schema.js";
import { identifyingKey } from "../catalog/state/known-key.js";
import type { RowKey } from "../catalog/state/row-keys.js";
import { cusipCheckDigit, hasValidCheckDigit, isCusipShaped } from "../records/cusip.js";
import type { FieldInput } from "../records/encode-field.js";
import { fieldText, hasByteFill, isBinary, isBlank, isSelected, trimBlanks } from "../records/layout.js";
import { valueAt } from "../records/record-codec.js";
import type { CollectionName } from "../store/collections/index.js";
import type { InputRecord } from "./input-record.js";
import type { Arrival, EditContext } from "./rules.js";

type Failure = [code: string | undefined, detail?: string];

/** A field's edits, in one shape for all fields, which keeps running them fast. */
export interface FieldEdits extends DeclaredEdits {
  field: CatalogField;
  codes: ReadonlySet<string>;
  /** Where `known` looks. */
  lookUp: { collection: CollectionName; key: RowKey } | undefined;
  /** The last value that passed. Most records of a file repeat it, and need no second look. */
  passed: FieldInput;
}

export function editsOf(fields: readonly CatalogField[]): FieldEdits[] {
  return fields.flatMap((field) => {
    if (!field.edits) return [];
    const { required, numeric, nonZero, date, notFuture, oneOf, format, checkDigit, known } = field.edits;
    const codes = new Set(Object.keys(field.codes ?? {}));
    const lookUp = field.knownIn && { collection: field.knownIn, key: identifyingKey(field.knownIn) };
    const declared = { required, numeric, nonZero, date, notFuture, oneOf, format, checkDigit, known };
    return { field, codes, lookUp, passed: undefined, ...declared };
  });
}

/** Runs the edits that functions/ declares. */
export function runDeclaredEdits(
  record: InputRecord,
  edits: readonly FieldEdits[],
  context: Arrival | EditContext,
): void {
  for (const own of edits) {
    const { editsWhen } = own.field;
    const value = valueAt(record.values, own.field);
    // Null can stand for blanks or for zeros, which some edits tell apart.
    if (value === own.passed && value !== undefined && value !== null) continue;
    if (editsWhen && !isSelected(record.text, editsWhen, context.encoding)) continue;
    const failure = firstFailure(record, value, own, context);
    if (failure?.[0] !== undefined) record.rejectField(own.field, failure[0], failure[1]);
    else if (!own.lookUp) own.passed = value;
  }
}

function firstFailure(
  record: InputRecord,
  value: FieldInput,
  edits: FieldEdits,
  context: Arrival | EditContext,
): Failure | undefined {
  const { field, codes, required, numeric, nonZero, date, notFuture, oneOf, format, checkDigit, known } = edits;
  const { today } = context;
  const text = fieldText(record.text, field);
  const problem = value === undefined ? record.unreadable.find((each) => each.field === field) : undefined;
  const isAbsent = field.conditions && value === undefined && !problem;
  if (isAbsent) return undefined;
  if (!isBinary(field) && isBlank(text)) {
    // Blanks are no number, unless the layout says that blanks are how this field is left empty.
    const asNumber = field.fill === "blanks" ? undefined : (numeric ?? date ?? known);
    return [required ?? asNumber ?? (codes.has("") ? undefined : oneOf)];
  }
  if (value === null && hasByteFill(field)) return [required ?? nonZero ?? (codes.has("") ? undefined : oneOf)];
  if (value === undefined) {
    const cause = problem?.unreadable.cause;
    return [
      (cause === "not-numeric" ? numeric : undefined) ?? date ?? format ?? numeric ?? checkDigit ?? oneOf ?? known,
    ];
  }
  if (nonZero && (value === null || /^[0.]+$/.test(String(value)))) return [nonZero];
  if (oneOf && !codes.has(trimBlanks(text)) && !codes.has(String(value))) return [oneOf];
  if (field.type === "cusip") {
    const cusip = String(value ?? "");
    if (cusip === "") return [required ?? format ?? checkDigit ?? known];
    if (!isCusipShaped(cusip)) return [format ?? checkDigit ?? known];
    if (checkDigit && !hasValidCheckDigit(cusip)) return [checkDigit, `it would be ${cusipCheckDigit(cusip)}`];
  }
  if (notFuture && value !== null && String(value) > today) return [notFuture, `today is ${today}`];
  if (edits.lookUp && !mayBeKnown(String(value), edits.lookUp, context)) return [known];
  return undefined;
}

/** With no host, only a value that could be no row's key is unknown. */
function mayBeKnown(
  value: string,
  { collection, key }: NonNullable<FieldEdits["lookUp"]>,
  context: Arrival | EditContext,
): boolean {
  // A field may be wider than an ID's eight digits.
  const { data } = key.schema.safeParse(key.kind === "id" ? value.replace(/^0+(?=\d{8}$)/, "") : value);
  if (data === undefined) return false;
  return !("store" in context) || context.store.state[collection].get(String(data)) !== undefined;
}
