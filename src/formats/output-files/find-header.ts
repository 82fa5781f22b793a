import type { ByteSource } from "../../records/bytes/byte-source.js";
import { bytesToText, type Encoding } from "../../records/code-page.js";
import { RDW_BYTES } from "../../records/framing.js";
import type { Envelope } from "../../store/collections/signons.js";

export interface FoundHeader {
  envelope: Exclude<Envelope, "none">;
  encoding: Encoding;
  /** How many descriptor words stand before it: one for `rdw` framing, and two for `vb` or a CCF tape. */
  descriptors: number;
  /** The function whose records follow. */
  created: string;
  /** The length of the header without its padding. */
  length: number;
}

const NAMES_AND_TIMES = String.raw`[A-Z0-9 ]{6}([A-Z0-9 ]{6})(?:\d\d/\d\d/\d\d){2}\d\d:\d\d:\d\d`;

const SHAPES: readonly [FoundHeader["envelope"], RegExp][] = [
  ["cf2", new RegExp(String.raw`^HDR.{4}${NAMES_AND_TIMES}\d{16}.{15}\d{6}`)],
  ["ndm", new RegExp(String.raw`^HDR.{4}${NAMES_AND_TIMES}\d{16}`)],
  ["ftp", new RegExp(String.raw`^HDR.{8}${NAMES_AND_TIMES}\d{16}`)],
  ["ccf", new RegExp(`^${NAMES_AND_TIMES}.{10}`, "s")],
];

/** Tells a header by its shape, because the binary counts of a ccf header can look like line ends. */
export function findHeader(source: ByteSource, ebcdic: Encoding = "cp037"): FoundHeader | undefined {
  for (const descriptors of [0, 1, 2]) {
    const head = source.read(descriptors * RDW_BYTES, 80);
    if (descriptors > 0 && (head.length === 0 || source.read(0, RDW_BYTES).readUInt16BE(2) !== 0)) return undefined;
    for (const encoding of ["ascii", ebcdic] as const) {
      for (const [envelope, shape] of SHAPES) {
        const [header, created] = shape.exec(bytesToText(head, encoding)) ?? [];
        if (header && created)
          return { envelope, encoding, descriptors, created: created.trim(), length: header.length };
      }
    }
  }
  return undefined;
}
