import type { ExactValues } from "../../formats/file-record.js";
import type { Encoding } from "../../records/code-page.js";
import type { JournalError } from "../../store/journal-entry.js";
import type { LayoutInfo } from "../function-directory.js";

export type { ExactValues };

export interface InspectedRecord {
  /** Counted from 1; in a file, the PSW is record 1. */
  number: number;
  /** One of the page's `layouts`, or null if none fits. One that is not the function's own is named `file.layout`. */
  layout: string | null;
  /** One character for each byte. */
  text: string;
  hex: string;
  values: ExactValues;
  errors: JournalError[];
  /** The number of the same record in the reply, or in the request. */
  counterpart?: number;
}

export interface FileFacts {
  function: string | null;
  encoding: Encoding;
  framing?: string;
  warnings: string[];
  /** Why the file could not be read to its end. */
  problem?: string;
}

export interface RecordPage extends FileFacts {
  total: number;
  /** The errors that belong to none of the records. */
  errors: JournalError[];
  /** How many records have errors. */
  rejected: number;
  /** The nearest records with errors before and after this page. */
  previousReject?: number;
  nextReject?: number;
  layouts: LayoutInfo[];
  records: InspectedRecord[];
}

export interface PageRequest {
  from: number;
  limit: number;
  /** Leaves out the records that have no error. */
  only?: "rejects";
}
