import type { FunctionDefinition } from "../../catalog/definitions.js";
import { didYouMean } from "../../config/nearest.js";
import { quote } from "../../config/schema-parts.js";
import type { RawValue } from "../../records/layout.js";

export interface Cell {
  /** As a mistake names it. */
  column: string;
  /** Null asks for the field's fill, where a missing cell would get its default. */
  value: string | null | RawValue;
}

export interface Row {
  number: number;
  /** By `keyOf` the column's name. */
  cells: Map<string, Cell>;
}

/** The column that names a row's layout. */
export const LAYOUT_COLUMN = "layout";

/** "Bid Price", "bid_price" and "BIDPRICE" all mean bidPrice. */
export function keyOf(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The columns that a function's rows can have. */
export class Columns {
  private readonly names: Map<string, string>;

  constructor(private readonly definition: FunctionDefinition) {
    const names = definition.layouts.flatMap(({ fields }) => fields.map(({ name }) => name));
    this.names = new Map([LAYOUT_COLUMN, ...names].map((name) => [keyOf(name), name]));
  }

  has(key: string): boolean {
    return this.names.has(key);
  }

  unknown(name: string): string {
    const fields = this.definition.layouts.flatMap(({ fields }) => fields.filter(({ type }) => type !== "filler"));
    const hint = didYouMean(name, [LAYOUT_COLUMN, ...fields.map((field) => field.name)]);
    return `${this.definition.name} has no field ${quote(name)}${hint}`;
  }
}
