import type { Catalog } from "../../catalog/catalog.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import { InputError } from "../../config/input-error.js";
import type { HeldBytes } from "../../records/bytes/byte-source.js";
import { Spool } from "../../records/bytes/spool.js";
import { type Encoding, missingCharacter } from "../../records/code-page.js";
import { type Framing, frameRecords } from "../../records/framing.js";
import { fieldNamed } from "../../records/layout.js";
import { fullId, shortId } from "../../store/collections/parts.js";
import type { Detail } from "../rows/detail.js";
import { ownAddressee } from "../rows/row-encoder.js";
import { Totals, type WireTotals } from "./totals.js";
import { paddedLength } from "./upload.js";

/** For a file that is only checked. With no host any signon passes, and a group's leaves each row's participant as its addressee. */
export const ANY_GROUP = "G000";

export interface TransmissionOptions {
  definition: FunctionDefinition;
  catalog: Catalog;
  /** In its long or short form. */
  signon: string;
  password: string;
  /** From 1 to 999. */
  transmissionId: number;
  /** ASCII and LF if left out. The details must have been read for the same encoding. */
  encoding?: Encoding;
  framing?: Framing;
}

export interface BuiltTransmission {
  /** The caller releases it. */
  bytes: HeldBytes;
  totals: WireTotals;
  /** The source row of a record, counting the PSW as record 1. The PSW and the trailer have none. */
  rowOf(record: number): number | undefined;
}

/** Puts a PSW before the details and a trailer with their totals after them. */
export function buildTransmission(details: Iterable<Detail>, options: TransmissionOptions): BuiltTransmission {
  const { definition, catalog, encoding = "ascii", framing = "lf" } = options;
  const width = framing === "fixed" ? paddedLength(definition, catalog) : 0;
  const totals = new Totals(definition, encoding);
  const rows: number[] = [];
  function* records(): Generator<string> {
    yield passwordRecord(options).padEnd(width);
    let first: string | undefined;
    for (const { text, row } of details) {
      first ??= text;
      totals.addDetail(text);
      rows.push(row);
      yield text.padEnd(width);
    }
    const header = catalog.codec("icm.header").decode(first ?? "").values;
    const testOrProduction = header.testOrProduction === "T" ? "T" : "P";
    const addressee = ownAddressee(options.signon) ?? { raw: (header.addressee ?? "").padEnd(8) };
    yield catalog
      .codec("icm.trailer")
      .encode({ testOrProduction, addressee, ...totals.onWire() })
      .padEnd(width);
  }
  const bytes = Spool.of(frameRecords(records(), { encoding, framing }));
  return { bytes, totals: totals.onWire(), rowOf: (record) => rows[record - 2] };
}

function passwordRecord({
  definition,
  catalog,
  signon,
  password,
  transmissionId,
  encoding = "ascii",
}: TransmissionOptions): string {
  const id = fullId(signon.toUpperCase());
  if (id === undefined) throw new InputError("The signon must be an ID such as 00002001, 2001 or G123.");
  if (!Number.isInteger(transmissionId) || transmissionId < 1 || transmissionId > 999) {
    throw new InputError("The transmission ID must be a whole number from 1 to 999.");
  }
  checkPassword(password, catalog, encoding);
  const values = { signon: shortId(id), password, activity: definition.name, transmissionId };
  return catalog.codec("icm.password").encode(values, encoding);
}

/** The codec's own refusal would quote the value. */
export function checkPassword(password: string, catalog: Catalog, encoding: Encoding): void {
  const { length } = fieldNamed(catalog.codec("icm.password").layout, "password");
  if (password.length > length || missingCharacter(password, encoding) !== undefined) {
    throw new InputError(`The password of a PSW record has up to ${length} characters, all printable in ${encoding}.`);
  }
}
