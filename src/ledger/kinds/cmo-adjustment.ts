import { unitsOf } from "../../records/decimal.js";
import type { Security } from "../../store/collections/securities.js";
import type { CmoAdjustment } from "../../store/collections/trades.js";
import { centsOf } from "../amounts.js";
import type { EventKind } from "../event-kind.js";
import { priceOf, securityOf } from "../security-terms.js";
import { checkAmount, checkOpen } from "./checks.js";

/** The latest time of an adjustment that each file reports. */
export const CMO_DEADLINES = { CMOAD1: "09:00", CMOADJ: "14:30" } as const;

const FACTOR_ONE = 10n ** 12n;
const COUPON_ONE = 10n ** 7n;

export const cmoAdjustment: EventKind<CmoAdjustment> = {
  steps: (row) => [
    {
      name: "date",
      date: row.date,
      time: row.time,
      fixes: [
        "date",
        "time",
        "deliverer",
        "receiver",
        "cusip",
        "quantity",
        "tradeFactor",
        "actualFactor",
        "tradedCoupon",
        "actualCoupon",
        "settled",
        "kind",
        "idControlNumber",
        "account",
      ],
      says: () => `Trade ${row.id} in ${row.cusip} is adjusted between ${row.deliverer} and ${row.receiver}`,
    },
  ],

  *check(row, scene) {
    const last = CMO_DEADLINES.CMOADJ;
    if (row.time && row.time > last) yield ["time", `is after ${last}, so no file would report it`];
    if (row.settled && row.settled > row.date) yield ["settled", `${row.settled} is after date, ${row.date}`];
    yield* checkOpen("settled", row.settled, scene);
    const { principal, interest, value } = cmoAmounts(row, securityOf(scene.store.state, row.cusip));
    for (const cents of [principal, interest, value]) yield* checkAmount("quantity", cents, "an amount in CMOADJ");
  },
  closes: (row) => row.date,
};

/** In cents, as the deliverer sees them. */
export function cmoAmounts(row: CmoAdjustment, security: Security): Record<"principal" | "interest" | "value", bigint> {
  const quantity = BigInt(row.quantity);
  const [traded, actual] = [unitsOf(row.tradeFactor, 12), unitsOf(row.actualFactor, 12)];
  const yearly = actual * unitsOf(row.actualCoupon, 7) - traded * unitsOf(row.tradedCoupon, 7);
  return {
    principal: (quantity * 100n * (actual - traded)) / FACTOR_ONE,
    // A coupon in percent gives cents.
    interest: (quantity * yearly) / (12n * FACTOR_ONE * COUPON_ONE),
    value: (centsOf(row.quantity, priceOf(security)) * traded) / FACTOR_ONE,
  };
}
