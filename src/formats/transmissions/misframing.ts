import type { FunctionDefinition } from "../../catalog/definitions.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import { bytesToText } from "../../records/code-page.js";
import { descriptorBytes } from "../../records/framing.js";
import type { DetectedForm } from "../../records/splitting/detect-form.js";
import { reportPadding } from "../../records/splitting/piece.js";
import type { ReportSlip } from "../../records/splitting/slips.js";
import type { FramedRecord } from "../../records/splitting/split-records.js";

/** What was done to the bounds of a file's records. It quotes nothing of the file, which holds a password. */
export interface Misframing {
  /** A sentence that can follow a colon. */
  cause: string;
  remedy: string;
}

const HEAD_BYTES = 16_384;
const PASSWORD_LENGTH = 80;
const TRAILER_LENGTH = 81;
/** The record lengths that datasets and mail programs have when nobody chose one. */
const USUAL_LRECLS = [72, 76, 80, 120, 121, 128, 132, 133, 255, 256, 512];

const WITH_LINE_ENDS = "Translate the line ends along with the text";

/** Line ends that are none in the file's own encoding, as bytes. */
const FOREIGN_ENDS: [end: string, name: string, remedy: string][] = [
  ["\xc2\x85", "NEL (U+0085), which is what iconv makes of EBCDIC's NL", "Change each to LF"],
  ["\x85", "NEL (0x85), which is what iconv makes of EBCDIC's NL", "Change each to LF"],
  ["\x15", "EBCDIC's NL (0x15), though the text is ASCII", WITH_LINE_ENDS],
  ["%", "EBCDIC's LF (0x25), though the text is ASCII", WITH_LINE_ENDS],
  ["\n", "ASCII's LF (0x0A), though the text is EBCDIC", WITH_LINE_ENDS],
  ["\r\n", "ASCII's CR LF, though the text is EBCDIC", WITH_LINE_ENDS],
  ["\xff\x01", "the mark of FTP's record structure (0xFF01)", "Transfer it again with STRU F"],
  ["\\n", "a backslash and an n, not with a line end", "Write real line ends"],
  ["\\r\\n", "the text \\r\\n, not with a line end", "Write real line ends"],
  ["\0", "a zero byte", "Write line ends instead"],
];

/** Tells from its first records that a file was joined, folded or cut, where the records' own edits would mislead. */
export function misframing(
  source: ByteSource,
  form: DetectedForm,
  definition: FunctionDefinition,
  /** Of a fixed record. */
  width: number,
): Misframing | undefined {
  if (form.utf16 || descriptorBytes(form.framing) > 0) return undefined;
  const bytes = source.read(form.skip, HEAD_BYTES);
  const text = bytesToText(bytes, form.encoding);
  const types = [...definition.layouts.flatMap(({ recordType }) => recordType?.padEnd(6) ?? []), "TRAILR"];
  const starts = (record: string): boolean => types.includes(record.slice(2, 8));
  if (text.startsWith("PSW")) {
    const second = Math.min(...types.map((type) => text.indexOf(type, 24)).filter((at) => at >= 0)) - 2;
    const gap = bytes.toString("latin1", 24, second).replace(form.encoding === "ascii" ? /^ +/ : /^@+/, "");
    const isOwnEnd = form.encoding === "ascii" ? /^\r?\n$/.test(gap) : /^[\cU%]$/.test(gap);
    const [, name, remedy] = (!isOwnEnd && FOREIGN_ENDS.find(([end]) => end === gap)) || [];
    // One odd byte may also be the last of a fixed record's filler.
    if (name && remedy && (second !== width || source.size % width !== 0))
      return { cause: `each record ends with ${name}.`, remedy };
    if (form.framing === "fixed" && gap === "" && Number.isFinite(second)) return wrongWidth(source, second, width);
  }
  const prefixed = prefixOfRecords(text);
  if (prefixed || form.framing === "fixed") return prefixed;
  return foldedOrCut(text.split(/\r?[\n\x85]/).slice(0, -1), starts, definition.recordLength);
}

/** `second` is where the record after the PSW starts. */
function wrongWidth({ size }: ByteSource, second: number, width: number): Misframing | undefined {
  if (second === width || size % width === 0) return undefined;
  if (second <= PASSWORD_LENGTH && size % second !== 0) {
    return {
      cause:
        "the records run together with nothing between them, as when a VB dataset is sent in binary without its RDWs.",
      remedy: `Keep the RDWs or the line ends, or pad every record to ${width} bytes`,
    };
  }
  return size % second === 0
    ? {
        cause: `the fixed records are ${second} bytes long, not ${width}.`,
        remedy: `Give the dataset an LRECL of ${width}, or send it with line ends`,
      }
    : undefined;
}

function foldedOrCut(lines: string[], starts: (line: string) => boolean, length: number): Misframing | undefined {
  const longest = Math.max(...lines.map((line) => line.length));
  const first = lines.findIndex(starts);
  if (longest >= Math.max(length, TRAILER_LENGTH) || !USUAL_LRECLS.includes(longest) || first < 0) return undefined;
  const remedy = `Give the dataset, or the transfer, a record length of ${Math.max(length, TRAILER_LENGTH)} or more`;
  const pieces = lines.slice(first + 1).findIndex(starts) + 1;
  const isFolded = pieces > 1 && pieces <= Math.ceil(length / longest) && lines[first]?.length === longest;
  if (isFolded && !/^.[PT][A-Z]{3}/.test(lines[first + 1] ?? "") && lines[first + 1]?.trim())
    return { cause: `each record was folded into lines of ${longest} bytes.`, remedy };
  // A record that lost only blanks is repaired, so all must be of the one length and a detail must end in data.
  const details = lines.filter((line) => starts(line) && !isTrailer(line));
  const isCut = details.some((line) => !line.endsWith(" ")) && lines.every((line) => line.length === longest);
  return isCut && longest < length && lines.length > details.length
    ? { cause: `every record was cut off after ${longest} of its ${length} bytes.`, remedy }
    : undefined;
}

function isTrailer(record: string): boolean {
  return record.startsWith("TRAILR", 2);
}

/** What stands before a PSW record that is a little way into the file. */
export function beforePassword(head: string): string | undefined {
  return /^(.{0,12}?)PSW[A-Z\d]\d{3} /s.exec(head)?.[1];
}

export function shiftedStart(head: string): Misframing | undefined {
  const before = beforePassword(head);
  if (!before) return undefined;
  const cause = `the PSW starts in column ${before.length + 1}, not in column 1.`;
  return prefixOfRecords(head) ?? { cause, remedy: "Remove what stands before it" };
}

function prefixOfRecords(head: string): Misframing | undefined {
  const before = beforePassword(head) ?? "";
  if (/^[1 0+-]$/.test(before) && /[\n\x85][1 0+-].[PT][A-Z]{3}|^[1+-]/.test(head))
    return {
      cause: "column 1 of each record is a printer's carriage control.",
      remedy: "Write the dataset with RECFM=FB or VB, not FBA or VBA",
    };
  if (/^b?["']$/.test(before))
    return {
      cause: "a quote stands before the PSW, as when records are saved as CSV or as a program's string.",
      remedy: "Write the records as plain text",
    };
  if (/^(\x80\0|\0{1,3}).$|^.\0{1,3}$/s.test(before))
    return {
      cause: `a ${before.length}-byte length stands before each record, which is not an RDW.`,
      remedy: "Write lines or RDWs, and transfer in stream mode",
    };
  return undefined;
}

/** Leaves out the records of blanks or zero bytes with which a block was filled after the trailer. */
export function* withoutPadding(records: Iterable<FramedRecord>, report: ReportSlip): Generator<FramedRecord> {
  let afterTrailer = false;
  for (const record of records) {
    if (afterTrailer && /^[ \0\cZ]+$/.test(record.text)) reportPadding(record.text, { number: record.number, report });
    else {
      afterTrailer = isTrailer(record.text);
      yield record;
    }
  }
}
