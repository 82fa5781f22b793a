import type { Catalog } from "../../catalog/catalog.js";
import type { CatalogLayout, FunctionDefinition } from "../../catalog/definitions.js";
import { layoutOf } from "../../records/layout.js";

/** What a record in a mailbox is, by its length and its header's record type. */
export function identifyQueued(
  record: string,
  catalog: Catalog,
): { definition: FunctionDefinition; layout: CatalogLayout } | undefined {
  const { recordType } = catalog.codec("icm.header").decode(record).values;
  const ofLength = catalog.queuedFiles.filter(({ recordLength }) => recordLength === record.length);
  // A scenario's row can have any record type.
  const definition =
    ofLength.find(({ layouts }) => layouts.some((own) => own.recordType === recordType)) ?? ofLength[0];
  const layout = definition && layoutOf(record, definition.layouts);
  return layout && { definition, layout };
}
