import type { CatalogLayout } from "../../catalog/definitions.js";
import type { Field } from "../../records/layout.js";
import type { JournalError } from "../../store/journal-entry.js";
import type { FileFacts } from "./record-page.js";

export interface ShownLayout {
  name: string;
  layout: CatalogLayout;
  /** Fields that follow the layout's own, such as a reject's error area. */
  appended?: Field[];
}

export interface ReadRecord {
  text: string;
  shown: ShownLayout | undefined;
  /** What the record itself says is wrong. */
  errors?: JournalError[];
}

/** A file as it is, faults and all. Its facts are complete once its records have run out. */
export interface Reading {
  facts: FileFacts;
  /** May throw `FramingError`. */
  records: Iterable<ReadRecord>;
}

export const ownLayout = (layout: CatalogLayout): ShownLayout => ({ name: layout.name, layout });
