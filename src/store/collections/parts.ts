import type * as z from "zod";
import { oddCharacter } from "../../config/characters.js";
import { matching, quote, type ScalarSchema, scalar, wholeNumber } from "../../config/schema-parts.js";
import { cusipCheckDigit, hasValidCheckDigit, isCusipShaped } from "../../records/cusip.js";
import { isIsoDate } from "../../records/pictures.js";

export interface CollectionDefinition<Schema extends z.ZodType<object> = z.ZodType<object>> {
  schema: Schema;
  /** The keys whose values identify a row. */
  key: readonly string[];
  /** The keys that hold dates. A dotted path reaches into mappings and lists. */
  dates?: readonly string[];
  /** The keys, as dotted paths, that name a row of another collection. */
  references?: Readonly<Record<string, "participants" | "securities">>;
}

export function defineCollection<Schema extends z.ZodType<object>>(
  definition: CollectionDefinition<Schema>,
): CollectionDefinition<Schema> {
  return definition;
}

/** The 8-character form of a signon or participant ID: 2001 is 00002001, and G123 is G0000123. */
export function fullId(id: string): string | undefined {
  if (/^\d{1,8}$/.test(id)) return id.padStart(8, "0");
  return /^[A-Z]\d{1,7}$/.test(id) ? id.charAt(0) + id.slice(1).padStart(7, "0") : undefined;
}

export function shortId(id: string): string {
  return /^\d/.test(id) ? id.slice(-4) : id.charAt(0) + id.slice(-3);
}

export const entityId: ScalarSchema<string> = scalar(fullId, "an ID such as 00002001, 2001 or G0000123");

export const cusip: ScalarSchema<string> = scalar(
  (written) => (hasValidCheckDigit(written) ? written : undefined),
  (written) =>
    isCusipShaped(written)
      ? `${quote(written)} has a wrong check digit; it would be ${written.slice(0, 8)}${cusipCheckDigit(written)}`
      : `${quote(written)} is not a CUSIP of nine capitals and digits${oddCharacter(written, isCusipShaped)}`,
);

export const RELATIVE_DATE = /^T([+-]\d{1,4})?$/;

/** A calendar date, or one like T+5 that counts business days. The store holds ISO dates only. */
export const date: ScalarSchema<string> = scalar(
  (written) => (isIsoDate(written) || RELATIVE_DATE.test(written) ? written : undefined),
  "a date such as 2026-03-10, T or T-1",
);

export const quantity: ScalarSchema<number> = wholeNumber(0, 9_999_999_999_999);

/** Text that goes into records, so it must fit their fields in every code page. */
export function recordText(length: number): ScalarSchema<string> {
  return matching(new RegExp(`^[\\x20-\\x7e]{0,${length}}$`), `text of up to ${length} ASCII characters`);
}

/** Text that came from a record, which can hold any byte. */
export function receivedText(length: number): ScalarSchema<string> {
  return matching(new RegExp(`^[\\x00-\\xff]{0,${length}}$`), `text of up to ${length} Latin-1 characters`);
}
