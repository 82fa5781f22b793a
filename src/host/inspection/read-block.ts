import { type Catalog, MAILBOX_FUNCTION } from "../../catalog/catalog.js";
import type { CatalogLayout } from "../../catalog/definitions.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import { bytesToText, type Encoding } from "../../records/code-page.js";
import type { Layout } from "../../records/layout.js";
import { layoutOf } from "../../records/layout.js";
import type { JournalEntry } from "../../store/journal-entry.js";

import { detailLayout, ownLayout, type Reading, type ReadRecord } from "./reading.js";

const LENGTH_BYTES = 2;
const ITEM_LENGTH_DIGITS = 4;

/** An MDH block without its length bytes, and then each record of an 05 or message of an 08. */
export function readBlock(source: ByteSource, { function: name, details }: JournalEntry, catalog: Catalog): Reading {
  const encoding = details.encoding as Encoding;
  const text = bytesToText(source.read(LENGTH_BYTES, source.size), encoding);
  const blocks = catalog.files.find((file) => file.name === "mdh")?.layouts ?? [];
  const layout = layoutOf(
    text,
    blocks.filter(({ when }) => when.length > 0),
  );
  const records: ReadRecord[] = [{ text, shown: layout && { name: `mdh.${layout.name}`, layout } }];
  const definition = catalog.findByMdhName(name ?? "");
  const layoutOfItem = (item: string): Layout | undefined => {
    if (definition) return detailLayout(item, definition, encoding);
    return name === MAILBOX_FUNCTION ? messageLayout(item, catalog) : undefined;
  };
  if (layout && (details.block === "05" || details.block === "08")) {
    for (const item of itemsAfter(text, layout)) {
      const own = layoutOfItem(item);
      records.push({ text: item, shown: own && ownLayout(own) });
    }
  }
  return { facts: { function: definition?.name ?? name, encoding, warnings: [] }, records };
}

/** As many as can be told apart, without the marks END and NONE. */
function* itemsAfter(text: string, { length }: CatalogLayout): Generator<string> {
  for (let at = length; ; ) {
    const size = Number(text.slice(at, at + ITEM_LENGTH_DIGITS));
    if (!Number.isInteger(size) || size <= 2 * ITEM_LENGTH_DIGITS) return;
    yield text.slice(at + ITEM_LENGTH_DIGITS, at + size);
    at += size;
  }
}

function messageLayout(message: string, catalog: Catalog): CatalogLayout | undefined {
  const layouts = catalog.files.flatMap((file) => file.layouts);
  const errors = layouts.find(({ name, length }) => name === "errorMessage" && length === message.length);
  return errors ?? layouts.find(({ name }) => name === "messagePrefix");
}
