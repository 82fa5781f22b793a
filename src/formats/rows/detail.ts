import type { Catalog } from "../../catalog/catalog.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import type { Encoding } from "../../records/code-page.js";
import type { Warnings } from "../transmissions/warnings.js";

export interface Detail {
  /** One character per byte, and exactly the function's length. */
  text: string;
  /** Where it came from, counted from 1: a CSV file's row, a JSON file's line, or a record file's record. */
  row: number;
}

export interface DetailOptions {
  definition: FunctionDefinition;
  catalog: Catalog;
  /** The code page that the records will be written in. ASCII if left out. */
  encoding?: Encoding;
  /** The addressee of rows that name none. With a group's signon, or none, it is the row's participant. */
  signon?: string;
  /** Flags every record T. */
  test?: boolean;
  /** What mistakes call the file. */
  name?: string;
  /** Collects the slips that were repaired in ready records. */
  warnings?: Warnings;
}
