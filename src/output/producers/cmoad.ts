import { fittedDollars } from "../../ledger/amounts.js";
import { USUAL_TIME } from "../../ledger/event-kind.js";
import { CMO_DEADLINES, cmoAmounts } from "../../ledger/kinds/cmo-adjustment.js";
import { nextBankingDay } from "../../ledger/mmi-income.js";
import { fromUnits } from "../../records/decimal.js";
import type { CmoAdjustment } from "../../store/collections/trades.js";
import type { CycleContext, Producer } from "../producer.js";
import { numberOf } from "./parts/parties.js";
import type { RowsOf } from "./parts/rows-of.js";

const USUAL_DAYS_FROM_SETTLEMENT = 3;

export const cmoad1: Producer = upTo(CMO_DEADLINES.CMOAD1);
export const cmoadj: Producer = { ...upTo(CMO_DEADLINES.CMOADJ), repeats: ["CMOAD1"] };

function upTo(deadline: string): Producer {
  return {
    reads: ["cmoAdjustments", "securities"],
    *rows(context): RowsOf<"cmoad.adjustment"> {
      for (const adjustment of context.rowsOf("cmoAdjustments")) {
        const { date, time = USUAL_TIME, dropped } = adjustment;
        if (date === context.date && time <= deadline && !dropped) yield* bothSides(adjustment, context);
      }
    },
  };
}

function* bothSides(adjustment: CmoAdjustment, { calendar, securityOf }: CycleContext): RowsOf<"cmoad.adjustment"> {
  const { id, deliverer, receiver, cusip, date } = adjustment;
  const { principal, interest, value } = cmoAmounts(adjustment, securityOf(cusip));
  const settled = adjustment.settled ?? calendar.addBusinessDays(date, -USUAL_DAYS_FROM_SETTLEMENT);
  const trade = {
    cusip,
    kind: adjustment.kind,
    payableDate: nextBankingDay(date, calendar),
    quantity: adjustment.quantity,
    deliveryDate: settled,
    settlementDate: settled,
    tradeFactor: adjustment.tradeFactor,
    actualFactor: adjustment.actualFactor,
    idControlNumber: adjustment.idControlNumber,
    accountInformation1: adjustment.account,
    actualCoupon: adjustment.actualCoupon,
    tradedCoupon: adjustment.tradedCoupon,
    transactionId: id,
  };
  const sides = [
    { own: deliverer, contra: receiver, sign: 1n },
    { own: receiver, contra: deliverer, sign: -1n },
  ];
  for (const { own, contra, sign } of sides) {
    const values = {
      ...trade,
      participant: numberOf(own),
      contraParticipant: numberOf(contra),
      principalAdjustment: fromUnits(sign * principal, 2),
      interestAdjustment: fromUnits(sign * interest, 2),
      totalAdjustment: fromUnits(sign * (principal + interest), 2),
      originalValue: fittedDollars(sign * value),
    };
    yield { for: own, values, source: ["cmoAdjustments", id] };
  }
}
