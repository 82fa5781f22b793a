import { toEastern } from "../../calendar/eastern.js";
import type { FileRecord } from "../../formats/file-record.js";
import { envelopeLayout, envelopeRecords, paddedWidth } from "../../formats/output-files/envelope.js";
import { chooseForm, type OutputForm } from "../../formats/output-files/output-form.js";
import { recode } from "../../formats/recode.js";
import { fileBytes, type RecordFile } from "../../formats/record-file.js";
import { outputSamples } from "../../formats/samples/output-samples.js";
import type { SampleRecord } from "../../formats/samples/record-maker.js";
import { descriptorBytes } from "../../records/framing.js";
import { usedLength } from "../../records/shape.js";
import type { Signon } from "../../store/collections/signons.js";
import type { SampleFile, SampleRequest } from "./sample-file.js";

const USUAL_PROFILE = { envelope: "cf2", encoding: "ascii", framing: "lf" } as Signon;

/** In the form that was asked for, and otherwise as the host serves the function to a signon with no profile. */
export function outputSampleFiles(request: SampleRequest): SampleFile[] {
  const { definition, signon, seed } = request;
  const { envelope, encoding, framing } = chooseForm(definition, USUAL_PROFILE, request);
  const form = { envelope, encoding, framing };
  return outputSamples(definition, { owner: signon, seed }).map(({ name, about, records: details }) => {
    const records = enveloped(details, form, request).map((record, i) => ({ ...record, number: i + 1 }));
    const reading: RecordFile = {
      ...form,
      kind: "output",
      definition,
      problems: [],
      warnings: [],
      stopped: false,
      *records() {
        yield* records;
      },
    };
    const texts = records.map(({ text }) => text);
    return { name, about, bytes: Buffer.concat([...fileBytes(texts, reading)]), reading };
  });
}

function enveloped(
  details: SampleRecord[],
  { envelope, encoding, framing }: OutputForm,
  { catalog, definition, signon, now }: SampleRequest,
): Omit<FileRecord, "number">[] {
  const width = paddedWidth(catalog, definition, envelope);
  const mayVary = envelope === "none" && descriptorBytes(framing) > 0;
  const records = details.map(({ text, layout }) => {
    const length = mayVary ? usedLength(text, layout, "ascii") : width;
    return {
      role: "detail" as const,
      layout,
      text: recode(text, layout, "ascii", encoding).padEnd(length).slice(0, length),
    };
  });
  const layout = envelopeLayout(catalog, envelope);
  const { date, time } = toEastern(now);
  const dates = { creationDate: date, loadDate: date, loadTime: time };
  const label = { ...dates, definition, requested: definition.name, signon, recordCount: details.length };
  const ends = envelopeRecords(catalog, envelope, label, encoding);
  const end = (role: "header" | "trailer"): Omit<FileRecord, "number">[] =>
    layout && ends[role] ? [{ role, layout, text: ends[role].padEnd(width) }] : [];
  return [...end("header"), ...records, ...end("trailer")];
}
