import type { IsoDate } from "../calendar/dates.js";
import type { Instant } from "../calendar/eastern.js";
import type { Schedules } from "../calendar/load-schedules.js";
import type { Catalog } from "../catalog/catalog.js";
import type { Encoding } from "../records/code-page.js";
import type { Signon } from "../store/collections/signons.js";
import type { JournalEffect } from "../store/journal-entry.js";
import type { Store } from "../store/store.js";
import type { InputRecord } from "./input-record.js";

/** What the edits that need no state can see. */
export interface Arrival {
  catalog: Catalog;
  encoding: Encoding;
  today: IsoDate;
  /** On Eastern clocks, as 14:30:00. */
  time: string;
}

export interface EditContext extends Arrival {
  schedules: Schedules;
  store: Store;
  signon: Signon;
  /** How the records arrived, which their postings show. */
  origin: "file" | "mdh";
  /** When the records are applied. `today` and `time` are those of the upload's start, which may be earlier. */
  now: Instant;
}

/** Changes the state and says how. It runs only if no record of the transaction has an error. */
export type Apply = () => Omit<JournalEffect, "record">;

/** One record, or several that are applied whole or not at all. */
export type Transaction<Record extends InputRecord = InputRecord> = readonly [Record, ...Record[]];

/** Gathers records into transactions, rejecting any that break the sequence. */
export interface Sequencer<Record extends InputRecord = InputRecord> {
  /** Gives the transactions that this record ends. */
  push(record: Record): Transaction<Record>[];
  /** Gives the transaction that is still open, as a failed one. */
  finish(): Transaction<Record>[];
}

/** The edits of a function that need several fields or state. The plain ones are declared in functions/. */
export interface InputRules<Record extends InputRecord = InputRecord> {
  /** Without one, each record is a transaction. */
  sequencer?(): Sequencer<Record>;
  /** For a record whose last fields may be unused: the last column that the declared edits look at. */
  lastUsedColumn?(record: Record): number;
  /** Edits that look only at the records, so they also run with no host. */
  editFields?(transaction: Transaction<Record>, arrival: Arrival): void;
  editAgainstState(transaction: Transaction<Record>, context: EditContext): Apply | undefined;
  /** Takes the place of `editAgainstState` with no host: rejects what no state would let pass, with the likeliest error. */
  editWithoutState?(transaction: Transaction<Record>): void;
  /** What a failed transaction puts in its sender's mailbox. */
  failureMessage?(transaction: Transaction<Record>, context: EditContext): string;
}
