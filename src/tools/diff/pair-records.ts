import type { FileRecord } from "../../formats/file-record.js";
import { WaitingRecords } from "./waiting-records.js";

/** A record with no match stands alone. */
export interface Pair {
  a?: FileRecord;
  b?: FileRecord;
}

export interface Side {
  records: Iterator<FileRecord, void>;
  /** Records match if their keys do. Those that share a key match in the order in which they come. */
  keyOf(record: FileRecord): string;
}

/** Reads both files side by side, so that records wait only while they are out of order. */
export function* pairRecords(a: Side, b: Side): Generator<Pair> {
  const [waitingA, waitingB] = [new WaitingRecords(), new WaitingRecords()];
  try {
    for (;;) {
      const [ofA, ofB] = [a.records.next().value, b.records.next().value];
      if (!ofA && !ofB) break;
      const [keyA, keyB] = [ofA ? a.keyOf(ofA) : "", ofB ? b.keyOf(ofB) : ""];
      const earlierB = ofA && waitingB.take(keyA);
      const earlierA = ofB && waitingA.take(keyB);
      if (ofA && ofB && keyA === keyB && !earlierA && !earlierB) {
        yield { a: ofA, b: ofB };
        continue;
      }
      if (earlierB) yield { a: ofA, b: earlierB };
      else if (ofA) waitingA.add(keyA, ofA);
      if (earlierA) yield { a: earlierA, b: ofB };
      else if (ofB) waitingB.add(keyB, ofB);
    }
    for (const record of waitingA.takeAll()) yield { a: record };
    for (const record of waitingB.takeAll()) yield { b: record };
  } finally {
    waitingA.release();
    waitingB.release();
  }
}
