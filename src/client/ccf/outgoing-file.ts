import type { Catalog } from "../../catalog/catalog.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import { detailFormat, ROW_UNITS, readDetails } from "../../formats/rows/read-details.js";
import { buildTransmission } from "../../formats/transmissions/build-transmission.js";
import { type PasswordRecord, readPassword } from "../../formats/transmissions/read-password.js";
import { Refusal } from "../../formats/transmissions/refusal.js";
import { Upload } from "../../formats/transmissions/upload.js";
import { Warnings } from "../../formats/transmissions/warnings.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import { type Encoding, textToBytes } from "../../records/code-page.js";
import { descriptorBytes, type Framing } from "../../records/framing.js";
import { fieldNamed } from "../../records/layout.js";

export interface SendOptions {
  /** The transmission ID, from 1 to 999. A free one if left out. */
  id?: number;
  /** Flags every record T, so that the host edits it and changes nothing. */
  test?: boolean;
  /** ASCII if left out. */
  encoding?: Encoding;
  /** LF if left out. */
  framing?: Framing;
  /** Gives a file that has its own PSW record a new PSW and trailer. Each of the options above does so too. */
  rewrap?: boolean;
}

export interface Subject {
  definition: FunctionDefinition;
  catalog: Catalog;
}

export interface OutgoingFile extends Subject {
  /** Whether the transmission ID is ours to choose. */
  choosesId: boolean;
  id: number | undefined;
  encoding?: Encoding;
  bytes(id: number | undefined): ByteSource;
  rowOf(record: number): number | undefined;
  unit: "row" | "line" | "record";
  warnings: string[];
  release(): void;
}

/** The PSW record of a file that has a readable one. */
export function ownPasswordRecord(source: ByteSource, { definition, catalog }: Subject): PasswordRecord | undefined {
  const read = readPassword(new Upload(source, definition, catalog), catalog);
  return read instanceof Refusal ? undefined : read;
}

/** A whole transmission is what its sender wants tested, mistakes and all, so it goes byte for byte. */
export function goesAsItIs(
  source: ByteSource,
  { definition }: Subject,
  { id, test, encoding, framing, rewrap }: SendOptions,
): boolean {
  return (
    !(id !== undefined || test || encoding || framing || rewrap) && detailFormat(source, definition) === "transmission"
  );
}

export function fileAsItIs(source: ByteSource, subject: Subject): OutgoingFile {
  const id = ownPasswordRecord(source, subject)?.transmissionId;
  return {
    ...subject,
    choosesId: false,
    id,
    bytes: () => source,
    rowOf: (record) => record,
    unit: "record",
    warnings: [],
    release() {},
  };
}

/** Reads and checks all of the input, and puts it between a PSW and a trailer. */
export function wrappedFile(
  source: ByteSource,
  subject: Subject,
  options: SendOptions & { signon: string; password: string; name: string },
): OutgoingFile {
  const { id, encoding = "ascii", framing } = options;
  const warnings = new Warnings();
  const details = readDetails(source, { ...subject, ...options, warnings });
  const { bytes, rowOf } = buildTransmission(details, { ...subject, ...options, transmissionId: id ?? 1 });
  const { position, length } = fieldNamed(subject.catalog.codec("icm.password").layout, "transmissionId");
  const idOffset = descriptorBytes(framing ?? "lf") + position - 1;
  return {
    ...subject,
    choosesId: id === undefined,
    id,
    encoding,
    rowOf,
    warnings: warnings.list(),
    unit: ROW_UNITS[detailFormat(source, subject.definition)],
    bytes: (chosen) => overlaid(bytes, idOffset, textToBytes(String(chosen).padStart(length, "0"), encoding)),
    release: () => bytes.release(),
  };
}

function overlaid(source: ByteSource, at: number, patch: Buffer): ByteSource {
  const head = Buffer.concat([source.read(0, at), patch]);
  return {
    size: source.size,
    read(offset, length) {
      if (offset >= head.length) return source.read(offset, length);
      const bytes = Buffer.from(source.read(offset, length));
      head.copy(bytes, 0, offset);
      return bytes;
    },
  };
}
