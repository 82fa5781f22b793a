import type { Collection } from "./collection.js";

interface BookRows {
  /** The day of a holding's latest posting. */
  lastActivity: { participant: string; cusip: string; date: string };
  /** How far events have moved a FAST balance from the security's own figure, and the fraction that they have left. */
  fastMovements: { cusip: string; net: number; fraction?: string };
  /** The securities that have been redeemed in full. */
  redeemed: { cusip: string; date: string };
}

export type BookName = keyof BookRows;
export type BookRow<Name extends BookName> = BookRows[Name];

/** The ledger's own collections, which neither a scenario nor the API shows. */
export type Books = { readonly [Name in BookName]: Collection<BookRows[Name]> };

export const BOOK_KEYS: Readonly<Record<BookName, readonly string[]>> = {
  lastActivity: ["participant", "cusip"],
  fastMovements: ["cusip"],
  redeemed: ["cusip"],
};
