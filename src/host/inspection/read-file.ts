import type { Catalog } from "../../catalog/catalog.js";
import { type FunctionDefinition, HEADER_LENGTH } from "../../catalog/definitions.js";
import { InputError } from "../../config/input-error.js";
import { type FileRecord, type RecordFile, readRecordFile } from "../../formats/read-record-file.js";
import { ERROR_AREA_LENGTH } from "../../formats/transmissions/error-area.js";
import { paddedLength } from "../../formats/transmissions/upload.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import { bytesToText } from "../../records/code-page.js";
import { type Field, fieldNamed, fieldText } from "../../records/layout.js";
import { detectForm } from "../../records/splitting/detect-form.js";
import { splitRecords } from "../../records/splitting/split-records.js";
import type { JournalError } from "../../store/journal-entry.js";
import { detailLayout, ownLayout, type Reading, type ReadRecord, type ShownLayout } from "./reading.js";
import type { FileFacts } from "./record-page.js";

const SLOT_LENGTH = 8;
const MOST_PROBLEMS = 10;
const LONGEST_PLAIN_LINE = 4000;
const PLAIN_WIDTH = 80;

/** Tells what a file is by its contents. `sentTo` is set if it is on its way to an input function. */
export function readAnyFile(
  source: ByteSource,
  catalog: Catalog,
  name?: string,
): Reading & { sentTo?: FunctionDefinition } {
  try {
    const file = readRecordFile(source, catalog, { function: name });
    const isRequest = file.kind === "transmission" || file.kind === "details";
    return { ...readingOf(file, catalog), sentTo: isRequest ? file.definition : undefined };
  } catch (error) {
    if (!(error instanceof InputError) || name !== undefined || source.size === 0) throw error;
    return readPlainly(source, error.message);
  }
}

export function readingOf(file: RecordFile, catalog: Catalog): Reading {
  const { definition, encoding, framing } = file;
  const facts: FileFacts = { function: definition.name, encoding, framing, warnings: [] };
  function* records(): Generator<ReadRecord> {
    for (const record of file.records()) {
      const read = { text: record.text, shown: shownLayout(record, file) };
      if (record.role === "refusal") yield { ...read, errors: [refusalIn(record, catalog)] };
      else yield record.errors ? withErrorArea(read, record, definition, catalog) : read;
    }
    facts.problem = file.problems.slice(0, MOST_PROBLEMS).join("\n") || undefined;
  }
  return { facts, records: records() };
}

function shownLayout({ text, layout, role }: FileRecord, { definition, kind }: RecordFile): ShownLayout {
  if (kind === "output") return role === "detail" ? ownLayout(layout) : { name: `envelopes.${layout.name}`, layout };
  if (definition.layouts.some((own) => own === layout)) return ownLayout(layout);
  const isEnvelope = layout.length > HEADER_LENGTH;
  return isEnvelope ? { name: `icm.${layout.name}`, layout } : ownLayout(detailLayout(text, definition));
}

function placeOf({ number, text }: FileRecord, field: Field): Omit<JournalError, "fieldCode" | "errorCode" | "text"> {
  return {
    record: number,
    field: field.name,
    position: field.position,
    length: field.length,
    value: fieldText(text, field),
  };
}

function refusalIn(record: FileRecord, catalog: Catalog): JournalError {
  const place = placeOf(record, fieldNamed(record.layout, "code"));
  const { text = "The code is not known", fix } =
    catalog.transmissionErrors.find(({ code }) => code === place.value) ?? {};
  return { ...place, fieldCode: "", errorCode: place.value, text, fix };
}

/** A reject's codes do not say which columns they are about, so each is placed on its own slot. */
function withErrorArea(
  { text, shown }: { text: string; shown: ShownLayout },
  record: FileRecord,
  definition: FunctionDefinition,
  catalog: Catalog,
): ReadRecord {
  const after = shown.name === "icm.trailer" ? paddedLength(definition, catalog) : definition.recordLength;
  const slot = (index: number): Field => ({
    name: `errorSlot[${index}].codes`,
    position: after + 1 + index * SLOT_LENGTH,
    length: SLOT_LENGTH,
    type: "text",
    decimals: 0,
    fill: "blanks",
    about: "A field code and an error code, added by the host",
  });
  const appended = Array.from({ length: ERROR_AREA_LENGTH / SLOT_LENGTH }, (_, index) => slot(index));
  const errors = record.errors?.map((error, index) => ({
    ...placeOf(record, slot(index)),
    ...error,
    text: error.text ?? `${definition.name} has no such error`,
  }));
  return { text, shown: { ...shown, appended }, errors };
}

/** Lines with no fields, or pieces of 80 bytes where there are no lines. */
export function readPlainly(source: ByteSource, problem: string): Reading {
  const form = detectForm(source, { width: LONGEST_PLAIN_LINE });
  function* records(): Generator<ReadRecord> {
    if (form.framing !== "fixed") yield* splitRecords(source, form, PLAIN_WIDTH, () => {});
    for (let at = 0; form.framing === "fixed" && at < source.size; at += PLAIN_WIDTH) {
      yield { text: bytesToText(source.read(at, PLAIN_WIDTH), form.encoding) };
    }
  }
  return { facts: { function: null, encoding: form.encoding, warnings: [], problem }, records: records() };
}
