import type { FunctionDefinition } from "../../catalog/definitions.js";
import { utf16Order } from "../../config/documents/decode-document.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import { bytesToText, type Encoding, textToBytes } from "../../records/code-page.js";
import { type FileForm, lineEnd, RDW_BYTES } from "../../records/framing.js";
import { isBlank } from "../../records/layout.js";
import { FramingError } from "../../records/splitting/slips.js";
import { splitRecords } from "../../records/splitting/split-records.js";
import { bareForm, describedLength, framingOf, holdsBinary, type ToldForm } from "./bare-form.js";
import type { FoundHeader } from "./find-header.js";

export interface SplitFile extends FileForm {
  tape?: "ccf";
  /** Every record, the header first. Throws `FramingError` where the file stops making sense. */
  texts(): Iterable<string>;
}

function from(source: ByteSource, start: number): ByteSource {
  return { size: Math.max(0, source.size - start), read: (offset, length) => source.read(start + offset, length) };
}

/** The file as it was before an editor gave it a byte-order mark, or saved it as UTF-16. */
export function singleByteView(source: ByteSource): ByteSource {
  const order = utf16Order(source.read(0, 256));
  const mark = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.exec(source.read(0, 3).toString("latin1"))?.[0] ?? "";
  const rest = from(source, mark.length);
  // A descriptor word or a field of low-values has zero bytes too, so only a mark proves UTF-16.
  if (!order || mark.length !== 2) return rest;
  const text = (offset: number, length: number): string =>
    new TextDecoder(`utf-16${order}`).decode(rest.read(2 * offset, 2 * length));
  return { size: Math.floor(rest.size / 2), read: (offset, length) => Buffer.from(text(offset, length), "latin1") };
}

/** `width` is the length to which the records are padded. */
export function splitOutputFile(
  source: ByteSource,
  definition: FunctionDefinition,
  width: number,
  header: FoundHeader | undefined,
  told: ToldForm,
): SplitFile {
  if (!header) {
    const form = bareForm(source, definition, told);
    return { ...form, texts: () => split(source, form, definition, width) };
  }
  const { encoding, descriptors, length } = header;
  if (descriptors > 0) {
    // On a tape the header has a block to itself.
    const isTape =
      descriptors === 2 &&
      header.envelope === "ccf" &&
      told.framing !== "vb" &&
      describedLength(source, 0) === describedLength(source, RDW_BYTES) + RDW_BYTES;
    const form: FileForm = { encoding, framing: descriptors === 1 || isTape ? "rdw" : "vb" };
    const pieces = (): Iterable<string> => split(source, form, definition, width);
    if (!isTape) return { ...form, texts: pieces };
    return { ...form, tape: "ccf", texts: () => deblock(pieces(), definition.recordLength, encoding) };
  }
  const head = bytesToText(source.read(0, width + 1024), encoding);
  const [padding = "", end] = /^ *(\r?[\n\x85]|\r)/.exec(head.slice(length)) ?? [];
  const form: FileForm = { encoding, ...framingOf(end) };
  const start = end ? length + padding.length : width;
  function* texts(): Generator<string> {
    yield head.slice(0, start - (end?.length ?? 0));
    yield* split(from(source, start), form, definition, width);
  }
  return { ...form, texts };
}

function* split(source: ByteSource, form: FileForm, definition: FunctionDefinition, width: number): Generator<string> {
  const end = lineEnd(form);
  const byLength = end !== "" && holdsBinary(definition);
  const splitAs = { ...form, framing: byLength ? "fixed" : form.framing, skip: 0 } as const;
  // Records of several lengths may be short by right.
  let stripped = definition.layouts.some(({ ownLength, counts }) => ownLength !== undefined || counts !== undefined);
  for (const { text, number, offset } of splitRecords(
    source,
    splitAs,
    byLength ? width + end.length : width,
    () => {},
  )) {
    // A short last line with no line end was cut off, unless blanks were stripped from the other lines too.
    if (end !== "" && !stripped && text.length < definition.recordLength && offset + text.length === source.size) {
      throw new FramingError(`the file stops ${text.length} bytes into a record of ${width}.`, number, offset);
    }
    stripped ||= text.length < width;
    yield byLength ? text.slice(0, width) : text;
  }
}

/** A block's descriptor has the form of a record's, so each piece is a block: variable records of whole details. */
function* deblock(blocks: Iterable<string>, recordLength: number, encoding: Encoding): Generator<string> {
  let number = 0;
  for (const block of blocks) {
    for (let at = 0; at < block.length; ) {
      const length = descriptorLength(block.slice(at, at + RDW_BYTES), encoding);
      if (length <= RDW_BYTES || at + length > block.length) {
        throw new FramingError("a record's descriptor does not fit its block.", number + 1, 0);
      }
      const data = block.slice(at + RDW_BYTES, at + length);
      at += length;
      if (number++ === 0) yield data;
      else {
        for (let start = 0; start < data.length; start += recordLength) {
          const text = data.slice(start, start + recordLength);
          if (text.length === recordLength || !isBlank(text)) yield text;
        }
      }
    }
  }
}

function descriptorLength(word: string, encoding: Encoding): number {
  return word.length < RDW_BYTES ? 0 : textToBytes(word, encoding).readUInt16BE();
}
