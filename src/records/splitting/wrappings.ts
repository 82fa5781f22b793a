import { isUtf8 } from "node:buffer";
import { constants, inflateSync } from "node:zlib";
import { DECODE, SIGNATURE_BYTES, type Wrapping, wrappingBySignature } from "../../config/file-signatures.js";
import type { ByteSource } from "../bytes/byte-source.js";
import { bytesToText, textToBytes } from "../code-page.js";

const SAMPLE_BYTES = 80;
const SHORTEST_SAMPLE = 16;
const FEWEST_DIFFERENT = 6;
const IN_BINARY = "Transfer it again in binary mode, or translate it only once";

type Undo = (head: Buffer) => Buffer | undefined;

/** What has no signature is known by undoing it: the bytes then read as records, which they did not before. */
const CONVERSIONS: [undo: Undo, wrapping: Wrapping][] = [
  [fromHex, { kind: "a dump in hexadecimal", remedy: DECODE }],
  [fromBase64, { kind: "encoded in base64", remedy: DECODE }],
  [fromZlib, { kind: "compressed with zlib", remedy: "Turn off compression in the transfer product" }],
];

const TRANSLATIONS: [undo: Undo, wrapping: Wrapping][] = [
  [
    (head) => Buffer.from(bytesToText(head, "cp037"), "latin1"),
    { kind: "text that was translated to EBCDIC twice", remedy: IN_BINARY },
  ],
  [fromEbcdicTranslation, { kind: "ASCII that was translated as if it were EBCDIC", remedy: IN_BINARY }],
  [fromUtf8, { kind: "EBCDIC that was read as Latin-1 and saved as UTF-8", remedy: "Copy it as bytes, not as text" }],
  [
    (head) => fromEbcdicTranslation(fromUtf8(head) ?? head),
    { kind: "ASCII that was translated as if it were EBCDIC", remedy: IN_BINARY },
  ],
];

/** What was done to a file as a whole, so that no record of it can be read. */
export function wrappingOf(source: ByteSource): Wrapping | undefined {
  const head = source.read(0, SIGNATURE_BYTES);
  const undone = ([undo]: [Undo, Wrapping]): boolean => {
    const inside = undo(head);
    return inside !== undefined && (holdsRecords(inside) || wrappingBySignature(inside) !== undefined);
  };
  const wrapping = wrappingBySignature(head) ?? CONVERSIONS.find(undone)?.[1];
  if (wrapping) return wrapping;
  const text = head.toString("latin1");
  if (/^(\xff\xfe\0\0|\0\0\xfe\xff|([ -~]\0{3}){8}|(\0{3}[ -~]){8})/.test(text))
    return { kind: "UTF-32 text", remedy: "Save it as ASCII" };
  if (holdsRecords(head)) return undefined;
  if (/^.{0,4}(\xef\xbf\xbd){3}/s.test(text))
    return {
      kind: "EBCDIC or binary data that was read as UTF-8, which lost it",
      remedy: "Copy the original as bytes, not as text",
    };
  return TRANSLATIONS.find(([undo]) => holdsRecords(undo(head)))?.[1];
}

/** As `wrappingOf`, for a file that must start with text, as all do that go to an input function. */
export function uploadWrapping(source: ByteSource): Wrapping | undefined {
  const head = source.read(0, SIGNATURE_BYTES);
  const wrapping = wrappingOf(source);
  if (wrapping || head.length < SHORTEST_SAMPLE) return wrapping;
  if (head.every((byte) => byte === 0))
    return { kind: "zero bytes where its records should be", remedy: "Check that the job had finished writing it" };
  const isBinary = readings(head).every((text) => {
    if (/[ -~]{16}|PSW/.test(text)) return false;
    return text.replace(/[ -~\t\r\n]/g, "").length > text.length / 3;
  });
  return isBinary
    ? { kind: "binary data, perhaps encrypted or compressed", remedy: "Use the file as it was before that was done" }
    : undefined;
}

export function wrappingText(subject: string, { kind, remedy }: Wrapping): string {
  return `${subject} is ${kind}. ${remedy}.`;
}

/** Without zero bytes, which UTF-16 and descriptor words have. */
function readings(bytes: Buffer): string[] {
  return [bytesToText(bytes, "ascii"), bytesToText(bytes, "cp037")].map((text) => text.replaceAll("\0", ""));
}

/** Whether the bytes start as records and rows do: with letters, digits and blanks, in ASCII or EBCDIC. */
function holdsRecords(bytes: Buffer | undefined): boolean {
  if (!bytes) return false;
  return readings(bytes.subarray(0, SAMPLE_BYTES)).some((text) => {
    // Stars stand for a password that has been masked.
    const plain = text.replace(/[^A-Za-z\d ,;:/"*\r\n]/g, "").length;
    const isVaried = /[A-Za-z]{3}/.test(text) && new Set(text).size >= FEWEST_DIFFERENT;
    return text.length >= SHORTEST_SAMPLE && plain >= 0.9 * text.length && isVaried;
  });
}

function fromHex(head: Buffer): Buffer | undefined {
  const text = head.toString("latin1");
  // `xxd` puts an offset before each line's digits, and their text after them.
  const digits = /^0{7,8}: /.test(text) ? text.replace(/^\w+: (.{39}).*/gm, "$1") : text;
  const run = /^([\da-f]{2}\s{0,2}){16,}/i.exec(digits)?.[0];
  return run === undefined ? undefined : Buffer.from(run.replace(/\s/g, ""), "hex");
}

function fromBase64(head: Buffer): Buffer | undefined {
  const run = /^(?:"|data:[\w/.+-]*;base64,)?([\w+/-]{32}[\w+/\r\n-]*)/.exec(head.toString("latin1"))?.[1];
  return run === undefined ? undefined : Buffer.from(run, "base64");
}

function fromZlib(head: Buffer): Buffer | undefined {
  if (head.length < 2 || head[0] !== 0x78 || head.readUInt16BE() % 31 !== 0) return undefined;
  try {
    return inflateSync(head, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return undefined;
  }
}

function fromEbcdicTranslation(head: Buffer): Buffer {
  return textToBytes(head.toString("latin1"), "cp037");
}

function fromUtf8(head: Buffer): Buffer | undefined {
  // The cut may fall inside a character.
  const whole = [head, head.subarray(0, -1)].find((bytes) => isUtf8(bytes));
  const text = whole?.toString("utf8").replace(/^\uFEFF/, "");
  return text === undefined || /[\u0100-\uffff]/.test(text) ? undefined : Buffer.from(text, "latin1");
}
