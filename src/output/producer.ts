import type { Calendar } from "../calendar/calendar.js";
import type { IsoDate } from "../calendar/dates.js";
import type { Catalog } from "../catalog/catalog.js";
import type { FunctionDefinition } from "../catalog/definitions.js";
import type { CollectionName, Row } from "../store/collections/index.js";

export interface OutputRow<Values extends object = object> {
  /** The first of the function's layouts if left out. */
  layout?: string;
  /** The participant or agent whose row this is. Absent in a file that is for everyone. */
  for?: string;
  /** By the field names in functions/. A header's addressee is filled in from `for` if it is left out. */
  values: Values;
}

export interface CycleContext {
  definition: FunctionDefinition;
  catalog: Catalog;
  calendar: Calendar;
  /** The day on which the file is cut. */
  date: IsoDate;
  /** The scenario's `generate`. Without it, nothing may be invented. */
  generate: { seed: number; perDay: number } | undefined;
  /** A collection's rows in key order, as they were when the file was cut. */
  rowsOf<Name extends CollectionName>(collection: Name): Iterable<Row<Name>>;
  /** The same for the function's cycle before this one. */
  previous(): CycleContext;
  /** The same for another function's cycle of this day, if that was cut before this one. */
  earlier(name: string): CycleContext | undefined;
}

/**
 * Makes the rows of one cycle. They must follow from the context alone, because a cycle may be produced long after it
 * was cut, or never, and the bytes must not depend on which.
 */
export interface Producer {
  /** Every collection that it reads. */
  reads: readonly CollectionName[];
  rows(context: CycleContext): Iterable<OutputRow>;
}
