import type { CollectionName, Row } from "../../store/collections/index.js";
import type { EventKind, Followed } from "../event-kind.js";
import { cmoAdjustment } from "./cmo-adjustment.js";
import { delivery } from "./delivery.js";
import { deposit } from "./deposit.js";
import { distribution } from "./distribution.js";
import { ivorsTransaction } from "./ivors-transaction.js";
import { idUser, ipoAccount } from "./listings.js";
import { offer } from "./offer.js";
import { redemption } from "./redemption.js";
import { security } from "./security.js";
import { withdrawal } from "./withdrawal.js";

/** Steps of one instant happen in this order, which puts what brings shares in before what takes them out. */
const KINDS: { readonly [Name in CollectionName]?: EventKind<Row<Name>> } = {
  securities: security,
  deposits: deposit,
  distributions: distribution,
  offers: offer,
  deliveries: delivery,
  withdrawals: withdrawal,
  ivorsTransactions: ivorsTransaction,
  cmoAdjustments: cmoAdjustment,
  redemptions: redemption,
  ipoAccounts: ipoAccount,
  idUsers: idUser,
  mmiBalances: { steps: () => [], closes: (row) => row.date },
};

/** In the order of their steps. */
export const KIND_NAMES = Object.keys(KINDS) as CollectionName[];

export type AnyRow = Followed & Record<string, unknown>;

/** Undefined for a collection in whose rows the clock has no part. */
export function kindOf(name: CollectionName): EventKind<AnyRow> | undefined {
  return KINDS[name] as EventKind<AnyRow> | undefined;
}
