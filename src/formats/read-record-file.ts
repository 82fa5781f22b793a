import type { Catalog } from "../catalog/catalog.js";
import type { CatalogLayout, FunctionDefinition } from "../catalog/definitions.js";
import { InputError } from "../config/input-error.js";
import type { ByteSource } from "../records/bytes/byte-source.js";
import { bytesToText } from "../records/code-page.js";
import { descriptorBytes } from "../records/framing.js";
import { fieldNamed, fieldText, layoutOf } from "../records/layout.js";
import { detectForm } from "../records/splitting/detect-form.js";
import { uploadWrapping, wrappingOf, wrappingText } from "../records/splitting/wrappings.js";
import { holdsBinary } from "./output-files/bare-form.js";
import { outputRecordFile } from "./output-files/output-record-file.js";
import { hasOutputHeader } from "./output-files/read-output-file.js";
import { singleByteView } from "./output-files/split-output-file.js";
import type { ReadFileOptions, RecordFile } from "./record-file.js";
import { functionOfRows } from "./rows/function-of-rows.js";
import { shiftedStart } from "./transmissions/misframing.js";
import { readIcmFile } from "./transmissions/read-icm-file.js";

export { exactValues, type FileRecord } from "./file-record.js";
export type { ReadFileOptions, RecordFile } from "./record-file.js";

const HEAD_BYTES = 4096;

/**
 * Opens a transmission, a reply, an output file in any envelope or a tape image. It throws only if it cannot tell what
 * the file is. `exactValues` gives a record's fields.
 */
export function readRecordFile(source: ByteSource, catalog: Catalog, options: ReadFileOptions = {}): RecordFile {
  const told = options.function === undefined ? undefined : catalog.named(options.function);
  if (told?.direction === "output" && holdsBinary(told)) return outputRecordFile(source, catalog, options);
  const wrapping = wrappingOf(source);
  if (wrapping) throw new InputError(wrappingText("This", wrapping));
  if (hasOutputHeader(source)) return outputRecordFile(source, catalog, options);
  const head = headOf(source);
  const named = (layout: CatalogLayout, field: string): FunctionDefinition | undefined => {
    const name = fieldText(head, fieldNamed(layout, field)).trim();
    return catalog.inDirection("input").find((definition) => definition.name === name || definition.mdhName === name);
  };
  const reply = layoutOf(head, [catalog.codec("icm.summary").layout, catalog.codec("icm.refusal").layout]);
  if (reply || /^\s*PSW/i.test(head)) {
    const own = reply ? named(reply, "function") : named(catalog.codec("icm.password").layout, "activity");
    const definition = told
      ? catalog.named(told.name, "input")
      : (own ?? catalog.inDirection("input").find((each) => recordTypes(each).some((type) => head.includes(type))));
    if (!definition) throw new InputError("The file's first record names no input function, so name the function.");
    return readIcmFile(source, reply ? "reply" : "transmission", definition, catalog, options);
  }
  if (told?.direction !== "output") refuseUnreadable(source, head, told);
  const candidates = catalog.functions.filter((each) => recordTypes(each).includes(head.slice(2, 8)));
  const definition = told ?? (candidates.length === 1 ? candidates[0] : undefined);
  const ofRows = candidates.length === 0 && functionOfRows(source, definition ? [definition] : catalog.functions);
  if (ofRows)
    throw new InputError(
      `This is rows of CSV or JSON, not a record file. \`ccfsim encode ${ofRows.name}\` makes records of them.`,
    );
  if (definition?.direction === "input") return readIcmFile(source, "details", definition, catalog, options);
  if (definition) return outputRecordFile(source, catalog, { ...options, function: definition.name });
  if (source.size === 0) throw new InputError("The file is empty.");
  throw new InputError(
    "The file starts with no PSW, CCFSUM, CF2ERR or header that names its function, so name the function.",
  );
}

function refuseUnreadable(source: ByteSource, head: string, told: FunctionDefinition | undefined): void {
  const binary = uploadWrapping(source);
  // An output file with no envelope may be all packed fields.
  const orOutput = told ? "" : " If it is an output file with no envelope, name the function.";
  if (binary) throw new InputError(wrappingText("This", binary) + orOutput);
  const shifted = told ? undefined : shiftedStart(head);
  if (shifted) throw new InputError(`The file cannot be read: ${shifted.cause} ${shifted.remedy}.`);
}

function recordTypes({ layouts }: FunctionDefinition): string[] {
  return layouts.flatMap(({ recordType }) => recordType?.padEnd(6) ?? []);
}

/** From the first record on, before the records' length is known. */
function headOf(bytes: ByteSource): string {
  const source = singleByteView(bytes);
  const { encoding, framing, utf16 } = detectForm(source, { width: HEAD_BYTES });
  const head = source.read(descriptorBytes(framing), HEAD_BYTES);
  const text = utf16 ? new TextDecoder(`utf-16${utf16}`).decode(head) : bytesToText(head, encoding);
  return text.replace(/^( *[\r\n\x85])+/, "");
}
