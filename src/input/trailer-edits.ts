import type { ErrorBook } from "../catalog/error-book.js";
import type { IcmTrailer } from "../catalog/record-types.generated.js";
import type { WireTotals } from "../formats/transmissions/totals.js";
import type { UploadRecord } from "../formats/transmissions/upload.js";
import { editsOf, runDeclaredEdits } from "./declared-edits.js";
import { InputRecord } from "./input-record.js";
import type { Arrival } from "./rules.js";

export function editTrailer(trailer: UploadRecord, sent: WireTotals, arrival: Arrival, book: ErrorBook): InputRecord {
  const { layout } = arrival.catalog.codec("icm.trailer");
  const record = new InputRecord<IcmTrailer>(trailer.number, trailer.text, layout, arrival.encoding, book);
  runDeclaredEdits(record, editsOf(layout.fields), arrival);
  for (const name of ["records", "quantity", "dollars"] as const) {
    const total = record.values[name];
    if (total === undefined || total === null) record.reject(name, "totalNotNumeric");
    else if (total !== sent[name])
      record.reject(name, "recordInconsistent", `it says ${total}, and the details give ${sent[name]}`);
  }
  return record;
}
