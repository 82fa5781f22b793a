import type { Catalog } from "../../catalog/catalog.js";
import { type FunctionDefinition, HEADER_LENGTH } from "../../catalog/definitions.js";
import { errorBook } from "../../catalog/error-book.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import type { Encoding } from "../../records/code-page.js";
import { isBinary, layoutOf, trimBlanks } from "../../records/layout.js";
import { detectForm } from "../../records/splitting/detect-form.js";
import { toSingleByte } from "../../records/splitting/single-byte.js";
import { FramingError, type ReportSlip } from "../../records/splitting/slips.js";
import { splitRecords } from "../../records/splitting/split-records.js";
import type { FileRecord } from "../file-record.js";
import { finalLineEnd, type ReadFileOptions, type RecordFile } from "../record-file.js";
import { ERROR_AREA_LENGTH, readErrorArea } from "./error-area.js";
import { maskPasswordRecord } from "./mask-passwords.js";
import { misframing, withoutPadding } from "./misframing.js";
import { isUnpadded } from "./ready-records.js";
import { paddedLength } from "./upload.js";
import { Warnings } from "./warnings.js";

const MOST_PROBLEMS = 100;

/** A file on its way to an input function, or the reply to one. */
export function readIcmFile(
  source: ByteSource,
  kind: "transmission" | "details" | "reply",
  definition: FunctionDefinition,
  catalog: Catalog,
  { ebcdic, showPassword, keepBytes }: ReadFileOptions,
): RecordFile {
  const padded = paddedLength(definition, catalog);
  const usual = kind === "reply" ? padded + ERROR_AREA_LENGTH : padded;
  const detected = detectForm(source, { width: usual, ebcdic });
  const unpadded = kind === "details" && isUnpadded(source, detected, definition.recordLength);
  const [form, width] = unpadded
    ? [{ ...detected, framing: "fixed" as const }, definition.recordLength]
    : [detected, usual];
  const { encoding, framing, newLine } = form;
  const classify = (kind === "reply" ? replyClassifier : uploadClassifier)(definition, catalog, encoding);
  const repairsLetters =
    !keepBytes && encoding === "ascii" && !definition.layouts.some(({ fields }) => fields.some(isBinary));

  const misframed = kind === "reply" ? undefined : misframing(source, form, definition, width);

  function* records(): Generator<FileRecord> {
    const warnings = new Warnings();
    const report: ReportSlip = (slip) => warnings.add(slip.cause, slip.record, slip.column);
    file.problems.length = 0;
    if (misframed) {
      file.problems.push(`The file cannot be read: ${misframed.cause} ${misframed.remedy}.`);
      file.stopped = true;
      return;
    }
    try {
      for (const framed of withoutPadding(splitRecords(source, form, width, report), report)) {
        const { number, unicode } = framed;
        const record = classify(framed.text, number);
        if ((unicode || repairsLetters) && /[\x80-\uffff]/.test(framed.text)) {
          if (kind !== "reply" || unicode) record.text = toSingleByte(framed, record.layout);
          warnings.add("An accented letter or other sign is not ASCII.", number);
        }
        if (
          kind !== "reply" &&
          record.layout.length > HEADER_LENGTH &&
          trimBlanks(record.text).length > record.layout.length &&
          file.problems.length < MOST_PROBLEMS
        ) {
          file.problems.push(`Record ${number} has data past column ${record.layout.length}.`);
        }
        yield record.role === "password" && !showPassword ? masked(record, catalog) : record;
      }
    } catch (error) {
      if (!(error instanceof FramingError)) throw error;
      file.problems.push(error.message);
      file.stopped = true;
    }
    file.warnings = warnings.list();
  }
  const file: RecordFile = {
    ...{ kind, definition, encoding, framing, newLine },
    finalLineEnd: form.utf16 || source.size === 0 ? undefined : finalLineEnd(source.read(source.size - 1, 1), form),
    ...{ records, problems: [], warnings: [], stopped: false },
  };
  return file;
}

type Classifier = (text: string, number: number) => FileRecord;

function uploadClassifier(definition: FunctionDefinition, catalog: Catalog, encoding: Encoding): Classifier {
  const password = catalog.codec("icm.password").layout;
  const trailer = catalog.codec("icm.trailer").layout;
  const header = catalog.codec("icm.header").layout;
  return (text, number) => {
    // A PSW that the host would not take for one holds a password all the same.
    if (/^\s*PSW/i.test(text) || (number === 1 && /^.{0,12}PSW.\d{3}/is.test(text)))
      return { number, role: "password", layout: password, text };
    if (layoutOf(text, [trailer])) return { number, role: "trailer", layout: trailer, text };
    return { number, role: "detail", layout: layoutOf(text, definition.layouts, encoding) ?? header, text };
  };
}

function replyClassifier(definition: FunctionDefinition, catalog: Catalog, encoding: Encoding): Classifier {
  const firsts = [catalog.codec("icm.summary").layout, catalog.codec("icm.refusal").layout];
  const asSent = uploadClassifier(definition, catalog, encoding);
  const book = errorBook(catalog.errorsOf(definition));
  const padded = paddedLength(definition, catalog);
  return (text, number) => {
    const first = number === 1 ? layoutOf(text, firsts) : undefined;
    if (first) return { number, role: first === firsts[0] ? "summary" : "refusal", layout: first, text };
    const { role, layout } = asSent(text, number);
    // A trailer in the middle of a file comes back as a detail, with its area in a detail's place.
    const start = role === "trailer" && /^[A-Z]{4}/.test(text.slice(padded)) ? padded : definition.recordLength;
    const errors = readErrorArea(text.slice(start, start + ERROR_AREA_LENGTH)).map((pair) => {
      const error = book.get(pair.fieldCode + pair.errorCode);
      return { ...pair, text: error?.text, fix: error?.fix };
    });
    return { number, role: role === "password" ? role : "reject", layout, text, errors };
  };
}

function masked(record: FileRecord, catalog: Catalog): FileRecord {
  const { text } = record;
  const activity = /^PSW.\d{3} {2}.{6}(.{3,6})/s.exec(text)?.[1]?.trim() ?? "";
  if (catalog.find(activity) ?? catalog.findByMdhName(activity))
    return { ...record, text: maskPasswordRecord(text), hidden: "password" };
  const start = text.search(/PSW/i) + 3;
  return { ...record, text: text.slice(0, start) + text.slice(start).replace(/[^ ]/g, "*"), hidden: "record" };
}
