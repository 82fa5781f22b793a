import type * as z from "zod";
import { InputError } from "../../config/input-error.js";
import { didYouMean } from "../../config/nearest.js";
import { quote } from "../../config/schema-parts.js";
import { distributions, redemptions } from "./corporate-actions.js";
import { certificates, inquiries } from "./custody.js";
import { agentContacts, idUsers } from "./directories.js";
import { acceptances, mmiBalances } from "./money-market.js";
import { deliveries, deposits, withdrawals } from "./movements.js";
import { participants } from "./participants.js";
import { securities } from "./securities.js";
import { signons } from "./signons.js";
import { instructions, offers, positions } from "./tenders.js";
import { cmoAdjustments, ipoAccounts, ivorsTransactions } from "./trades.js";

/** What happens at DTC: rows with dates, which the clock carries out and the output files show. */
const EVENTS = {
  deposits,
  withdrawals,
  deliveries,
  redemptions,
  distributions,
  cmoAdjustments,
  ivorsTransactions,
  ipoAccounts,
  idUsers,
  agentContacts,
};

/** The host's business state. Each is a list in a scenario and a route under /api/state. */
export const COLLECTIONS = {
  participants,
  signons,
  securities,
  positions,
  offers,
  instructions,
  mmiBalances,
  acceptances,
  certificates,
  inquiries,
  ...EVENTS,
};

export type CollectionName = keyof typeof COLLECTIONS;
export type Row<Name extends CollectionName> = z.output<(typeof COLLECTIONS)[Name]["schema"]>;
export type RowInput<Name extends CollectionName> = z.input<(typeof COLLECTIONS)[Name]["schema"]>;

export const COLLECTION_NAMES = Object.keys(COLLECTIONS) as CollectionName[];
export const EVENT_NAMES = Object.keys(EVENTS) as (keyof typeof EVENTS)[];

/** Every key that a row can have. */
export function rowKeysOf(name: CollectionName): string[] {
  const { schema } = COLLECTIONS[name];
  return Object.keys(("in" in schema ? schema.in : schema).shape);
}

export function collectionNamed(name: string): CollectionName {
  const found = COLLECTION_NAMES.find((candidate) => candidate === name);
  if (found) return found;
  throw new InputError(`No collection is named ${quote(name)}${didYouMean(name, COLLECTION_NAMES)}`, "not-found");
}
