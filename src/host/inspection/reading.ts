import type { FunctionDefinition } from "../../catalog/definitions.js";
import type { Encoding } from "../../records/code-page.js";
import { type Field, fieldText, type Layout, layoutOf } from "../../records/layout.js";
import type { JournalError } from "../../store/journal-entry.js";
import type { FileFacts } from "./record-page.js";

export interface ShownLayout {
  name: string;
  layout: Layout;
  /** Fields that follow the layout's own, such as a reject's error area. */
  appended?: Field[];
}

export interface ReadRecord {
  text: string;
  shown?: ShownLayout;
  /** What the record itself says is wrong. */
  errors?: JournalError[];
}

/** A file as it is, faults and all. Its facts are complete once its records have run out. */
export interface Reading {
  facts: FileFacts;
  /** May throw `FramingError`. */
  records: Iterable<ReadRecord>;
}

export const ownLayout = (layout: Layout): ShownLayout => ({ name: layout.name, layout });

/** A detail of no known type gets the layout that it agrees with most, so that its fields can be seen and mended. */
export function detailLayout(text: string, { layouts }: FunctionDefinition, encoding?: Encoding): Layout {
  const agreement = ({ when }: Layout): number =>
    when.reduce((sum, { field, equals }) => sum + (fieldText(text, field) === equals ? 1 : -1), 0);
  return (
    layoutOf(text, layouts, encoding) ??
    layouts.reduce((best, next) => (agreement(next) > agreement(best) ? next : best))
  );
}
