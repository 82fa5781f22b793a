import type { CatalogField, ErrorDefinition } from "../../catalog/definitions.js";
import type { DecodedReject } from "../../formats/transmissions/decode-reply.js";
import { Totals } from "../../formats/transmissions/totals.js";
import type { Upload } from "../../formats/transmissions/upload.js";
import { RecordEditor } from "../../input/record-editor.js";
import type { Arrival, Transaction } from "../../input/rules.js";
import { editTrailer } from "../../input/trailer-edits.js";
import { fieldText } from "../../records/layout.js";
import type { JournalError } from "../../store/journal-entry.js";
import { WHOLE_RECORD } from "../../store/journal-entry.js";
import type { Subject } from "./outgoing-file.js";

const WHOLE_RECORD_CODE = "AZZZ";

export type LocatedError = Omit<JournalError, "record">;

/** What the edits that need no state find in the wanted records. They know each error's field, as a reply does not. */
export function editOffline(
  upload: Upload,
  { definition, catalog }: Subject,
  wanted: ReadonlySet<number | undefined>,
  arrival: Arrival,
): Map<number, JournalError[]> {
  const editor = new RecordEditor(definition, catalog);
  const totals = new Totals(definition);
  const found = new Map<number, JournalError[]>();
  const settle = (records: Transaction): void => {
    if (!records.some(({ number }) => wanted.has(number))) return;
    editor.settle(records, arrival);
    for (const { number, errors } of records) found.set(number, errors);
  };
  for (const record of upload.records()) {
    const { kind, number, text } = record;
    if (kind === "trailer") found.set(number, editTrailer(record, totals.onWire(), arrival, editor.book).errors);
    if (kind !== "detail") continue;
    totals.addDetail(text);
    if (editor.hasSequence || wanted.has(number)) editor.sequence(editor.read(text, number, arrival)).forEach(settle);
  }
  editor.finish().forEach(settle);
  return found;
}

/** Each of a reject's code pairs with its field: as the offline edits found it, or else as the catalog gives it. */
export function locateErrors(
  reject: DecodedReject,
  offline: readonly JournalError[],
  { definition, catalog }: Subject,
): LocatedError[] {
  const { fields } =
    definition.layouts.find(({ name }) => name === reject.layout) ?? catalog.codec("icm.header").layout;
  const unclaimed = [...offline];
  return reject.errors.map(({ fieldCode, errorCode, text = "This code is not in the catalog", fix }) => {
    const at = unclaimed.findIndex((error) => error.fieldCode === fieldCode && error.errorCode === errorCode);
    if (at >= 0) return unclaimed.splice(at, 1)[0] as JournalError;
    const field = fieldOf(
      catalog.errorsOf(definition).find(({ code }) => code === fieldCode + errorCode),
      fields,
    );
    const place = field
      ? { field: field.name, position: field.position, length: field.length, value: fieldText(reject.text, field) }
      : { field: WHOLE_RECORD, position: 1, length: reject.text.length, value: "" };
    return { ...place, fieldCode, errorCode, text, fix };
  });
}

function fieldOf(error: ErrorDefinition | undefined, fields: readonly CatalogField[]): CatalogField | undefined {
  if (!error || error.fieldCode === WHOLE_RECORD_CODE) return undefined;
  const declaring = fields.filter(({ edits = {} }) => Object.values(edits).includes(error.code));
  return fields.find(({ name }) => name === error.field) ?? (declaring.length === 1 ? declaring[0] : undefined);
}
