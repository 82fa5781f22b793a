import type { IsoDate } from "../calendar/dates.js";
import type { Posting } from "../store/tables/posting-table.js";
import type { Scene } from "./scene.js";

/** The keys with which the host follows an event. */
export interface Followed {
  done?: string[];
  dropped?: string;
  memo?: boolean;
  generated?: boolean;
  cusip?: string;
}

/** The key at fault, dotted to reach into a mapping, and what is wrong with it. */
export type Mistake = [key: string, message: string];

/** Something that happens to a row on a date. */
export interface Step<Row> {
  name: string;
  /** Without a date, the row has no such step yet. */
  date: IsoDate | undefined;
  /** 09:00 if left out, and never before the step that precedes it. */
  time?: string;
  /** The keys that cannot change once it has happened. */
  fixes?: readonly (keyof Row & string)[];
  /** For the journal. */
  says?(): string;
  /** Made all together or not at all, and not for a memo. */
  postings?(): Posting[];
  /** Why it cannot be carried out, other than for want of a position. */
  obstacle?(): string | undefined;
  /** Its other effects, which a memo has too. Gives what to note in the row. */
  after?(postings: readonly Posting[]): Partial<Row> | undefined;
  /** Work of any size. It yields where a pause would do no harm, and gives the journal's sentence. */
  settle?(): Generator<undefined, string | undefined>;
  /** What is still to be done when the step is history, and so moves nothing. */
  asHistory?(): void;
  /**
   * The host's own chore, which is not listed in `done` and may fall on any day. With "catch-up" it is done even if its
   * day had passed when the row was written.
   */
  chore?: "on-time" | "catch-up";
}

/** The life of one collection's rows. */
export interface EventKind<Row> {
  /** In the order in which they happen. */
  steps(row: Row, scene: Scene): Step<Row>[];
  /** Fills in what the row leaves out. */
  complete?(row: Row, scene: Scene): Row;
  /** The keys that the host notes in a row, and that writing it again must not lose. */
  notes?: readonly (keyof Row & string)[];
  /** What is wrong with it, beyond its steps' dates. */
  check?(row: Row, scene: Scene): Iterable<Mistake>;
  /** Called before a changed row takes the place of a stored one. */
  replacing?(row: Row, stored: Row, scene: Scene): void;
  /** The last day that matters to an invented row, which is deleted some days later. */
  closes?(row: Row): IsoDate | undefined;
}

export const USUAL_TIME = "09:00";
