import { MalformedBlock } from "../../formats/mdh/framing.js";
import { maskPasswordRecord } from "../../formats/transmissions/mask-passwords.js";
import type { MdhInput } from "./input.js";

/** The records of an 05 as they are to be edited. Throws `MalformedBlock` if they do not suit the function. */
export function checkRecords(records: readonly string[], { name, definition }: MdhInput): string[] {
  const { recordsPerBlock, recordLength } = definition;
  if (records.length > recordsPerBlock) {
    throw new MalformedBlock(`Too many records: ${name} takes ${recordsPerBlock} in a block, not ${records.length}`);
  }
  return records.map((record, i) => {
    if (record.length !== recordLength) {
      throw new MalformedBlock(`The length of record ${i + 1} is ${record.length}, and ${name} needs ${recordLength}`);
    }
    // The errors of a PSW record that was sent by mistake would quote its password.
    return record.startsWith("PSW") ? maskPasswordRecord(record) : record;
  });
}
