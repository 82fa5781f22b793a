/** The clock is the way in of the events that it carries out. */
export const DOORS = ["sftp", "mdh", "http", "clock"] as const;
export type Door = (typeof DOORS)[number];

export const ENTRY_KINDS = ["transmission", "download", "block", "connection", "fault", "event"] as const;
export type EntryKind = (typeof ENTRY_KINDS)[number];

export const OUTCOMES = [
  /** Everything was taken. */
  "accepted",
  /** Some records were taken and some came back. */
  "partial",
  /** The records were looked at and none was taken. */
  "rejected",
  /** Turned away as a whole: a CF2ERR, a failed logon, a closed file. */
  "refused",
  /** Broken off before the host could answer. */
  "aborted",
  /** The host sent a file or a block. */
  "sent",
  /** A fault took effect. */
  "fired",
] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** The `field` of an error that is about no single field. */
export const WHOLE_RECORD = "(record)";

export interface JournalError {
  /** Counted from 1; in a file, the PSW is record 1. */
  record: number;
  field: string;
  position: number;
  length: number;
  value: string;
  /** Empty for a CF2ERR, whose three digits are the error code. */
  fieldCode: string;
  errorCode: string;
  text: string;
  fix?: string;
}

/** What an accepted record did to the state. */
export interface JournalEffect {
  record: number;
  text: string;
  /** Of the row that it made, if any. */
  id?: string;
}

export interface JournalEntry {
  id: number;
  at: string;
  door: Door;
  kind: EntryKind;
  signon: string | null;
  function: string | null;
  outcome: Outcome;
  /** What happened, in a sentence. */
  summary: string;
  /** The CCFSUM response code, the CF2ERR code or the MDH reason. */
  code?: string;
  /** The file's name. */
  name?: string;
  warnings: string[];
  /** The first of `errorCount`. */
  errors: JournalError[];
  errorCount: number;
  effects: JournalEffect[];
  /** Facts that differ by kind, such as a transmission's encoding and counts. */
  details: Record<string, string | number | boolean>;
  /** The sizes of the bytes that can be downloaded. */
  bytes: { request?: number; reply?: number };
}

export interface JournalFilter {
  function?: string;
  signon?: string;
  door?: Door;
  kind?: EntryKind;
  outcome?: Outcome;
  /** Only entries with a higher ID. */
  after?: number;
  /** Only entries with a lower ID. */
  before?: number;
  /** At most this many, from the oldest. */
  limit?: number;
  /** At most this many, from the newest. */
  last?: number;
}
