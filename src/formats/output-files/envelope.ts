import type { IsoDate } from "../../calendar/dates.js";
import type { Catalog } from "../../catalog/catalog.js";
import type { CatalogLayout, FunctionDefinition } from "../../catalog/definitions.js";
import type { Encoding } from "../../records/code-page.js";
import { encodeRecord } from "../../records/record-codec.js";
import { shortId } from "../../store/collections/parts.js";
import type { Envelope } from "../../store/collections/signons.js";

/** What an envelope says about its file. */
export interface Label {
  definition: FunctionDefinition;
  /** The function's name, or SPECx. */
  requested: string;
  signon: string;
  creationDate: IsoDate;
  loadDate: IsoDate;
  loadTime: string;
  recordCount: number;
}

export const CCF_BLOCK_BYTES = 1500;
export const TRAILER_IDENTIFIERS: Readonly<Partial<Record<Envelope, string>>> = { cf2: "TLR", ndm: "TRL", ftp: "TRL" };

export function recordsPerBlock(recordLength: number): number {
  return Math.max(1, Math.floor(CCF_BLOCK_BYTES / recordLength));
}

/** The layout of the header, and of the trailer if there is one. */
export function envelopeLayout(catalog: Catalog, envelope: Envelope): CatalogLayout | undefined {
  return envelope === "none" ? undefined : catalog.codec(`envelopes.${envelope}`).layout;
}

/** The length to which every record of a file is padded. */
export function paddedWidth(catalog: Catalog, { recordLength }: FunctionDefinition, envelope: Envelope): number {
  return Math.max(recordLength, envelopeLayout(catalog, envelope)?.length ?? 0);
}

export function envelopeRecords(
  catalog: Catalog,
  envelope: Envelope,
  { definition: { name, recordLength, cf2Fill }, signon, ...label }: Label,
  encoding: Encoding,
): { header?: string; trailer?: string } {
  const layout = envelopeLayout(catalog, envelope);
  if (!layout) return {};
  const values = {
    ...label,
    created: name,
    recordLength,
    signon: envelope === "ftp" ? signon : shortId(signon),
    blockCount: Math.ceil(label.recordCount / recordsPerBlock(recordLength)),
    filler60: envelope === "cf2" && cf2Fill === "zeros" ? "0".repeat(15) : undefined,
    eightyByteCount: envelope === "cf2" ? Math.ceil(recordLength / 80) : 1,
  };
  const write = (identifier: string, sequence: string): string =>
    encodeRecord({ ...values, identifier, sequence }, layout, encoding);
  const trailer = TRAILER_IDENTIFIERS[envelope];
  return { header: write("HDR", "000000"), trailer: trailer && write(trailer, "999999") };
}
