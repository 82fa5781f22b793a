import type { Catalog } from "../../catalog/catalog.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import type { IcmRefusal, IcmSummary } from "../../catalog/record-types.generated.js";
import { InputError } from "../../config/input-error.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import type { Encoding } from "../../records/code-page.js";
import { layoutOf } from "../../records/layout.js";
import { decodeRecord, type RecordValues } from "../../records/record-codec.js";
import { detectForm } from "../../records/splitting/detect-form.js";
import { splitRecords } from "../../records/splitting/split-records.js";
import { ERROR_AREA_LENGTH, type ErrorPair, readErrorArea } from "./error-area.js";
import { paddedLength } from "./upload.js";

export interface DecodedReject {
  /** The record as it came back, without its error area. */
  text: string;
  layout: string;
  fields: RecordValues;
  errors: (ErrorPair & { text?: string; fix?: string })[];
}

export interface DecodedReply {
  /** The CCFSUM, unless the file was refused. */
  summary?: Partial<IcmSummary>;
  /** The CF2ERR, if the file was refused. */
  refusal?: Partial<IcmRefusal>;
  rejects: DecodedReject[];
}

/** Reads a reply in any encoding and framing, with at most `mostRejects` of its rejects. */
export function decodeReply(
  source: ByteSource,
  definition: FunctionDefinition,
  catalog: Catalog,
  { mostRejects = Number.POSITIVE_INFINITY, ebcdic }: { mostRejects?: number; ebcdic?: Encoding } = {},
): DecodedReply {
  const padded = paddedLength(definition, catalog);
  const width = padded + ERROR_AREA_LENGTH;
  const form = detectForm(source, { width, ebcdic });
  const records = splitRecords(source, form, width, () => {});
  const first = records.next().value?.text ?? "";
  const [summary, refusal] = [catalog.codec("icm.summary"), catalog.codec("icm.refusal")];
  if (layoutOf(first, [refusal.layout])) return { refusal: refusal.decode(first).values, rejects: [] };
  if (!layoutOf(first, [summary.layout])) throw new InputError("The reply starts with neither a CCFSUM nor a CF2ERR.");

  const trailer = catalog.codec("icm.trailer").layout;
  const known = new Map(catalog.errorsOf(definition).map((error) => [error.code, error]));
  const rejects: DecodedReject[] = [];
  for (const { text } of records) {
    if (rejects.length >= mostRejects) break;
    // A trailer in the middle of a file comes back as a detail, with its area in a detail's place.
    const isTrailer = layoutOf(text, [trailer]) !== undefined && /^[A-Z]{4}/.test(text.slice(padded));
    const length = isTrailer ? padded : definition.recordLength;
    const layout = isTrailer
      ? trailer
      : (layoutOf(text, definition.layouts, form.encoding) ?? catalog.codec("icm.header").layout);
    const errors = readErrorArea(text.slice(length, length + ERROR_AREA_LENGTH)).map((pair) => {
      const error = known.get(pair.fieldCode + pair.errorCode);
      return { ...pair, text: error?.text, fix: error?.fix };
    });
    const fields = decodeRecord(text, layout, form.encoding).values;
    rejects.push({ text: text.slice(0, length), layout: layout.name, fields, errors });
  }
  return { summary: summary.decode(first).values, rejects };
}
