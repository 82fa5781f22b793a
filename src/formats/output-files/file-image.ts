import type { Catalog } from "../../catalog/catalog.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import type { ByteSource, HeldBytes } from "../../records/bytes/byte-source.js";
import { type Encoding, toEbcdic } from "../../records/code-page.js";
import { descriptorWord, frameRecord, RDW_BYTES, VB_BLOCK_BYTES } from "../../records/framing.js";
import { isBinary, layoutOf } from "../../records/layout.js";
import { shapeOf } from "../../records/shape.js";
import { CYCLE_CHUNK_BYTES, type Details, lineLength } from "./details.js";
import { envelopeRecords, type Label, paddedWidth, recordsPerBlock } from "./envelope.js";
import type { OutputForm } from "./output-form.js";

/** How details are laid out: in units of so many records, each with bytes of its own before and after them. */
interface Packing {
  perUnit: number;
  overhead: number;
  pack(lines: Buffer): Buffer;
}

/** The bytes of an output file. Its size follows from its count, and any part of it is made when it is read. */
export class FileImage {
  readonly size: number;
  private readonly head: Buffer;
  private readonly tail: Buffer;
  private readonly packing: Packing;
  /** For `vb`, which is the `rdw` file cut into blocks: the bytes of records in a full block. */
  private readonly perBlock: number | undefined;
  private readonly unblockedSize: number;

  /** `label` is what the envelope says, and `count` is how many details there are. */
  constructor(
    catalog: Catalog,
    private readonly label: Label,
    private readonly form: OutputForm,
    count: number,
  ) {
    const { definition } = label;
    const width = paddedWidth(catalog, definition, form.envelope);
    const { header, trailer } = envelopeRecords(catalog, form.envelope, label, form.encoding);
    const framed: OutputForm = form.framing === "vb" ? { ...form, framing: "rdw" } : form;
    const frame = (text?: string): Buffer =>
      text === undefined ? Buffer.alloc(0) : frameRecord(text.padEnd(width), framed);
    const onTape = form.tape === "ccf";
    this.head = onTape ? tapeBlock(frame(header)) : frame(header);
    this.tail = frame(trailer);
    this.packing = onTape ? inTapeBlocks(definition) : inFrames(definition, frame(""), framed);
    this.unblockedSize = this.head.length + this.sizeOf(count) + this.tail.length;
    this.perBlock = form.framing === "vb" ? fullBlock(width) : undefined;
    this.size = this.unblockedSize + (this.perBlock ? RDW_BYTES * Math.ceil(this.unblockedSize / this.perBlock) : 0);
  }

  /** Takes over `details`, and releases them with the bytes. */
  open(details: Details): HeldBytes {
    const { head, tail, unblockedSize: size, packing, perBlock } = this;
    const perPage =
      packing.perUnit * Math.ceil(CYCLE_CHUNK_BYTES / (packing.perUnit * details.definition.recordLength));
    const pageSize = this.sizeOf(perPage);
    let last: { page: number; bytes: Buffer } | undefined;
    const restFrom = (offset: number): Buffer => {
      if (offset < head.length) return head.subarray(offset);
      if (offset >= size - tail.length) return tail.subarray(offset - (size - tail.length));
      const page = Math.floor((offset - head.length) / pageSize);
      if (last?.page !== page) {
        const records = translate(details.read(page * perPage, perPage), this.label.definition, this.form.encoding);
        last = { page, bytes: packing.pack(records) };
      }
      return last.bytes.subarray((offset - head.length) % pageSize);
    };
    const unblocked = inParts(size, restFrom);
    const { read } = perBlock ? inParts(this.size, (offset) => restOfBlock(unblocked, perBlock, offset)) : unblocked;
    return { size: this.size, read, release: () => details.release() };
  }

  private sizeOf(count: number): number {
    const { perUnit, overhead } = this.packing;
    return count * this.label.definition.recordLength + Math.ceil(count / perUnit) * overhead;
  }
}

/** `restFrom` gives the bytes from an offset to the end of the part that it is in. */
function inParts(size: number, restFrom: (offset: number) => Buffer): ByteSource {
  const read = (offset: number, length: number): Buffer => {
    const parts: Buffer[] = [];
    for (let at = offset; at < Math.min(size, offset + length); at += parts.at(-1)?.length ?? 0) {
      parts.push(restFrom(at).subarray(0, offset + length - at));
    }
    return parts.length === 1 ? (parts[0] as Buffer) : Buffer.concat(parts);
  };
  return { size, read };
}

function fullBlock(width: number): number {
  const step = width + RDW_BYTES;
  return step * Math.max(1, Math.floor((VB_BLOCK_BYTES - RDW_BYTES) / step));
}

function restOfBlock(records: ByteSource, perBlock: number, offset: number): Buffer {
  const step = perBlock + RDW_BYTES;
  const data = records.read(Math.floor(offset / step) * perBlock, perBlock);
  return Buffer.concat([descriptorWord(data.length), data]).subarray(offset % step);
}

/** `blank` is a framed record of blanks, which has the padding and the line end or descriptor of every other. */
function inFrames(definition: FunctionDefinition, blank: Buffer, { framing }: OutputForm): Packing {
  const isAsKept = framing === "lf" && blank.length === lineLength(definition);
  const start = framing === "rdw" ? RDW_BYTES : 0;
  const pack = (lines: Buffer): Buffer => (isAsKept ? lines : reframed(lines, definition, blank, start));
  return { perUnit: 1, overhead: blank.length - definition.recordLength, pack };
}

function inTapeBlocks(definition: FunctionDefinition): Packing {
  const perUnit = recordsPerBlock(definition.recordLength);
  const step = perUnit * definition.recordLength;
  const pack = (lines: Buffer): Buffer => {
    const records = reframed(lines, definition, Buffer.alloc(definition.recordLength), 0);
    return Buffer.concat(
      Array.from({ length: Math.ceil(records.length / step) }, (_, i) =>
        tapeBlock(records.subarray(i * step, (i + 1) * step)),
      ),
    );
  };
  return { perUnit, overhead: 2 * RDW_BYTES, pack };
}

/** Puts each line's record into a copy of `frame`, at `start`. */
function reframed(lines: Buffer, definition: FunctionDefinition, frame: Buffer, start: number): Buffer {
  const step = lineLength(definition);
  const count = lines.length / step;
  const framed = Buffer.allocUnsafe(count * frame.length).fill(frame);
  for (let i = 0; i < count; i++)
    lines.copy(framed, i * frame.length + start, i * step, i * step + definition.recordLength);
  return framed;
}

/** A block's descriptor word, and then one variable record with its own. */
function tapeBlock(data: Buffer): Buffer {
  return Buffer.concat([descriptorWord(data.length + RDW_BYTES), descriptorWord(data.length), data]);
}

/** From ASCII to the file's code page, which leaves high-values and packed and binary fields as they are. */
function translate(records: Buffer, definition: FunctionDefinition, encoding: Encoding): Buffer {
  const { layouts, recordLength } = definition;
  if (encoding === "ascii") return records;
  const bytes = toEbcdic(records, encoding);
  for (let at = records.indexOf(0xff); at >= 0; at = records.indexOf(0xff, at + 1)) bytes[at] = 0xff;
  if (!layouts.some(({ fields }) => fields.some(isBinary))) return bytes;
  for (let at = 0; at < records.length; at += lineLength(definition)) {
    const text = records.toString("latin1", at, at + recordLength);
    const layout = layoutOf(text, layouts);
    const fields = layout ? shapeOf(text, layout, "ascii").fields : [];
    for (const { position, length } of fields.filter(isBinary)) {
      records.copy(bytes, at + position - 1, at + position - 1, at + position - 1 + length);
    }
  }
  return bytes;
}
