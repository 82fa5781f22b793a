import type { Catalog } from "../../catalog/catalog.js";
import type { CatalogLayout, FunctionDefinition } from "../../catalog/definitions.js";
import { ERROR_AREA_LENGTH } from "../../input/error-area.js";
import { paddedLength, Upload } from "../../input/upload.js";
import type { ByteSource } from "../../records/byte-source.js";
import type { Encoding } from "../../records/code-page.js";
import { detectForm } from "../../records/detect-form.js";
import { type Field, fieldNamed, fieldText, isBinary, layoutOf } from "../../records/layout.js";
import { toSingleByte } from "../../records/single-byte.js";
import { FramingError } from "../../records/slips.js";
import { type FramedRecord, splitRecords } from "../../records/split-records.js";
import type { JournalError } from "../../store/journal-entry.js";
import { ownLayout, type Reading, type ReadRecord, type ShownLayout } from "./reading.js";

type EnvelopeName = "icm.password" | "icm.trailer" | "icm.summary" | "icm.refusal";

const SLOT_LENGTH = 8;

/** A detail of no known type gets the layout that it agrees with most, so that its fields can be seen and mended. */
export function detailLayout(text: string, { layouts }: FunctionDefinition): CatalogLayout {
  const agreement = ({ when }: CatalogLayout): number =>
    when.reduce((sum, { field, equals }) => sum + (fieldText(text, field) === equals ? 1 : -1), 0);
  return layoutOf(text, layouts) ?? layouts.reduce((best, next) => (agreement(next) > agreement(best) ? next : best));
}

function classifier(definition: FunctionDefinition, catalog: Catalog, names: EnvelopeName[]) {
  const envelope = names.map((name) => ({ name, layout: catalog.codec(name).layout }));
  return (text: string): ShownLayout =>
    envelope.find(({ layout }) => layoutOf(text, [layout])) ?? ownLayout(detailLayout(text, definition));
}

/** The host counts columns after it has made accented letters single bytes, so the marks need the same. */
function asEdited(record: FramedRecord, layout: CatalogLayout, encoding: Encoding): string {
  if (encoding !== "ascii" || !/[\x80-\uffff]/.test(record.text) || layout.fields.some(isBinary)) return record.text;
  try {
    return toSingleByte(record, layout);
  } catch (error) {
    if (error instanceof FramingError) return record.text;
    throw error;
  }
}

export function readRequest(
  source: ByteSource,
  definition: FunctionDefinition,
  catalog: Catalog,
  page?: Encoding,
): Reading {
  const upload = new Upload(source, definition, catalog, page);
  const { encoding, framing } = upload.form;
  const classify = classifier(definition, catalog, ["icm.password", "icm.trailer"]);
  function* records(): Generator<ReadRecord> {
    for (const record of upload.framed()) {
      const shown = classify(record.text);
      yield { text: asEdited(record, shown.layout, encoding), shown };
    }
  }
  return { facts: { function: definition.name, encoding, framing, warnings: [] }, records: records() };
}

export function readReply(
  source: ByteSource,
  definition: FunctionDefinition,
  catalog: Catalog,
  page?: Encoding,
): Reading {
  const padded = paddedLength(definition, catalog);
  const width = padded + ERROR_AREA_LENGTH;
  const form = detectForm(source, { width, ebcdic: page === "cp1047" ? page : "cp037" });
  const classify = classifier(definition, catalog, ["icm.summary", "icm.refusal", "icm.trailer"]);
  const known = new Map(catalog.errorsOf(definition).map((error) => [error.code, error]));
  const areas = { trailer: errorSlots(padded), detail: errorSlots(definition.recordLength) };

  function read({ text, number: record }: FramedRecord): ReadRecord {
    const shown = classify(text);
    const found = (
      field: Field,
      fieldCode: string,
      errorCode: string,
      why?: { text: string; fix?: string },
    ): JournalError => ({
      ...{ record, field: field.name, position: field.position, length: field.length, value: fieldText(text, field) },
      ...{ fieldCode, errorCode, text: why?.text ?? `${definition.name} has no such error`, fix: why?.fix },
    });
    if (shown.name === "icm.summary") return { text, shown };
    if (shown.name === "icm.refusal") {
      const field = fieldNamed(shown.layout, "code");
      const code = fieldText(text, field);
      const why = catalog.transmissionErrors.find((error) => error.code === code);
      return { text, shown, errors: [found(field, "", code, why)] };
    }
    const appended = shown.name === "icm.trailer" ? areas.trailer : areas.detail;
    const errors = appended.flatMap((slot) => {
      const code = fieldText(text, slot).trim();
      return code ? [found(slot, code.slice(0, 4), code.slice(4), known.get(code))] : [];
    });
    return { text, shown: { ...shown, appended }, errors };
  }
  function* records(): Generator<ReadRecord> {
    for (const record of splitRecords(source, form, width, () => {})) yield read(record);
  }
  const facts = { function: definition.name, encoding: form.encoding, framing: form.framing, warnings: [] };
  return { facts, records: records() };
}

function errorSlots(after: number): Field[] {
  return Array.from({ length: ERROR_AREA_LENGTH / SLOT_LENGTH }, (_, index) => ({
    ...{ name: `errorSlot[${index}].codes`, position: after + 1 + index * SLOT_LENGTH, length: SLOT_LENGTH },
    ...{ type: "text", decimals: 0, fill: "blanks", about: "A field code and an error code, added by the host" },
  }));
}
