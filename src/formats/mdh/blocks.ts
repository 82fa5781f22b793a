import type { Catalog } from "../../catalog/catalog.js";
import type { RecordTypes } from "../../catalog/record-types.generated.js";
import { fieldNamed, type Layout } from "../../records/layout.js";
import { RecordReader } from "../../records/record-reader.js";
import { RecordWriter } from "../../records/record-writer.js";
import { ERROR_AREA_LENGTH } from "../transmissions/error-area.js";
import { MalformedBlock } from "./framing.js";

const LAYOUTS = {
  "01": "mdh.logon",
  "02": "mdh.logonResponse",
  "03": "mdh.functionRequest",
  "04": "mdh.functionResponse",
  "05": "mdh.input",
  "06": "mdh.inputResponse",
  "07": "mdh.dataRequest",
  "08": "mdh.dataResponse",
  "90": "mdh.logoff",
  "91": "mdh.logoffResponse",
  "99": "mdh.systemError",
} as const;

export type BlockType = keyof typeof LAYOUTS;

/** A block's fields. `items` are the records of an 05, the error areas of an 06 or the messages of an 08. */
export type Block<Type extends BlockType = BlockType> = {
  [Each in Type]: Omit<RecordTypes[(typeof LAYOUTS)[Each]], "type"> & { type: Each; items: string[] };
}[Type];

/** Fields that are left out are blank, and counts and lengths are worked out. */
export type BlockInput<Type extends BlockType = BlockType> = {
  [Each in Type]: Partial<Block<Each>> & { type: Each };
}[Type];

export const ANSWER_TYPES = { "01": "02", "03": "04", "05": "06", "07": "08", "90": "91" } as const;
export type RequestType = keyof typeof ANSWER_TYPES;

/** These stand in a block in place of records or messages, and are not counted. */
export const END = "END ";
export const NONE = "NONE";
export const ITEM_LENGTH_DIGITS = 4;

/** One connection's blocks are much alike, so each should have a codec of its own. */
export class BlockCodec {
  private readonly readers: { [Type in BlockType]?: RecordReader } = {};
  private readonly writers: { [Type in BlockType]?: RecordWriter } = {};

  constructor(private readonly catalog: Catalog) {}

  layout(type: BlockType): Layout {
    return this.catalog.codec(LAYOUTS[type]).layout;
  }

  /** Throws `MalformedBlock`. Its message never quotes the block, which may hold a password anywhere. */
  decode(text: string): Block {
    const type = text.slice(0, 2) as BlockType;
    if (!Object.hasOwn(LAYOUTS, type)) throw new MalformedBlock("The block's type is unknown");
    const layout = this.layout(type);
    const varies = type === "05" || type === "06" || type === "08";
    if (varies ? text.length < layout.length : text.length !== layout.length) {
      const expected = `${varies ? "at least " : ""}${layout.length}`;
      throw new MalformedBlock(`Block ${type} must have ${expected} bytes after the length bytes, not ${text.length}`);
    }
    this.readers[type] ??= new RecordReader(layout);
    const { values } = this.readers[type].read(text);
    const items = type === "06" ? areasOf(text, layout.length) : itemsOf(text, layout.length);
    if (varies) checkCount(type, values.count, items);
    return Object.assign(values as object, { items }) as Block;
  }

  encode(block: BlockInput): string {
    const { type, items = [] } = block;
    const body = type === "06" ? items.join("") : items.map(withLength).join("");
    const counts = { count: isMarker(items) ? 0 : items.length, dataLength: ITEM_LENGTH_DIGITS + body.length };
    this.writers[type] ??= new RecordWriter(this.layout(type));
    return this.writers[type].overwrite(counts, { defaults: block }).toString("latin1") + body;
  }

  /** What a reason code means in this type of block. */
  meaning(type: BlockType, reason: string): string {
    return fieldNamed(this.layout(type), "reason").codes?.[reason] ?? "Unknown reason";
  }
}

export function isMarker(items: readonly string[]): boolean {
  return items.length === 1 && (items[0] === END || items[0] === NONE);
}

function withLength(item: string): string {
  return String(ITEM_LENGTH_DIGITS + item.length).padStart(ITEM_LENGTH_DIGITS, "0") + item;
}

function itemsOf(text: string, from: number): string[] {
  const items: string[] = [];
  for (let at = from; at < text.length; ) {
    const digits = text.slice(at, at + ITEM_LENGTH_DIGITS);
    const end = at + Number(digits);
    const place = `The length of record ${items.length + 1}, at position ${at + 1},`;
    if (!/^\d{4}$/.test(digits)) throw new MalformedBlock(`${place} is not four digits`);
    if (end <= at + ITEM_LENGTH_DIGITS) throw new MalformedBlock(`${place} must be above 0004`);
    if (end > text.length) throw new MalformedBlock(`${place} runs past the block's end`);
    items.push(text.slice(at + ITEM_LENGTH_DIGITS, end));
    at = end;
  }
  return items;
}

function areasOf(text: string, from: number): string[] {
  const count = Math.ceil((text.length - from) / ERROR_AREA_LENGTH);
  return Array.from({ length: count }, (_, i) =>
    text.substring(from + i * ERROR_AREA_LENGTH).slice(0, ERROR_AREA_LENGTH),
  );
}

function checkCount(type: BlockType, count: unknown, items: string[]): void {
  if (typeof count !== "number") throw new MalformedBlock(`The count of block ${type} is not four digits`);
  if (type === "05" && count === 0 && !(items.length === 1 && items[0] === END)) {
    throw new MalformedBlock("A count of 0000 must be followed by 0008END and one blank");
  }
  const present = isMarker(items) ? 0 : items.length;
  if (count !== present) throw new MalformedBlock(`The count of block ${type} is ${count}, but it holds ${present}`);
}
