import type { Calendar } from "../calendar/calendar.js";
import type { IsoDate } from "../calendar/dates.js";
import type { Instant } from "../calendar/eastern.js";
import type { Timetable } from "../calendar/timetable.js";
import type { Catalog } from "../catalog/catalog.js";
import type { FunctionDefinition } from "../catalog/definitions.js";
import type { AgentRole } from "../ledger/agents.js";
import type { BookName, BookRow } from "../store/books.js";
import type { CollectionName, Row } from "../store/collections/index.js";
import type { Security } from "../store/collections/securities.js";
import type { ScenarioOptions } from "../store/scenario-options.js";
import type { TimedPosting } from "../store/tables/posting-table.js";

export interface OutputRow<Values extends object = object> {
  /** The first of the function's layouts if left out. */
  layout?: string;
  /** The participant or agent whose row this is. Absent in a file that is for everyone. */
  for?: string;
  /** By the field names in functions/. A header's addressee is filled in from `for` if it is left out. */
  values: Values;
  /** The event that the record is about, by its collection and key. */
  source?: readonly [collection: CollectionName, key: string];
}

export type Readable = CollectionName | BookName;
export type ReadRow<Name extends Readable> = Name extends CollectionName
  ? Row<Name>
  : Name extends BookName
    ? BookRow<Name>
    : never;

export interface CycleContext {
  definition: FunctionDefinition;
  catalog: Catalog;
  calendar: Calendar;
  timetable: Timetable;
  /** The day on which the file is cut. */
  date: IsoDate;
  cutAt: Instant;
  generate: ScenarioOptions["generate"];
  /** A collection's rows in key order, as they were when the file was cut. */
  rowsOf<Name extends Readable>(collection: Name, having?: keyof ReadRow<Name> & string): Iterable<ReadRow<Name>>;
  /** One of them. */
  rowOf<Name extends Readable>(collection: Name, key: string): ReadRow<Name> | undefined;
  securityOf(cusip: string): Security;
  agentOf(security: Security, role: AgentRole): string | undefined;
  /** The postings from that instant up to the cut. */
  postingsSince(instant: Instant): Iterable<TimedPosting>;
  /** The same for the function's cycle before this one. */
  previous(): CycleContext;
}

/**
 * Makes the rows of one cycle. They must follow from the context alone, because a cycle may be produced long after it
 * was cut, or never, and the bytes must not depend on which.
 */
export interface Producer {
  /** Every collection that it reads. */
  reads: readonly Readable[];
  /** The day's earlier files, whose rows it repeats. */
  repeats?: readonly string[];
  /** For a file that everyone gets: how many rows it has, where that is much quicker to tell than the rows. */
  count?(context: CycleContext): number;
  rows(context: CycleContext): Iterable<OutputRow>;
}
