import { denominationOf } from "../../ledger/holdings.js";
import { endsIssue, type Redemption } from "../../store/collections/corporate-actions.js";
import type { CycleContext, Producer } from "../producer.js";
import { isHeldAtCloseOf, REDEMPTION_ACTIVITIES } from "./parts/custody.js";
import { numberOf } from "./parts/parties.js";
import type { RowsOf, Values } from "./parts/rows-of.js";

const FREE_ACCOUNT = "010";

export const rdcert: Producer = {
  reads: ["redemptions", "certificates", "securities", "offers"],
  *rows(context): RowsOf<"rdcert.certificate"> {
    const calls = new Map<string, Redemption[]>();
    for (const call of context.rowsOf("redemptions")) {
      const isPublished = call.published === context.date && call.dropped !== "published";
      if (isPublished && !endsIssue(call)) calls.set(call.cusip, [...(calls.get(call.cusip) ?? []), call]);
    }
    if (calls.size === 0) return;
    const contras = new Set(Array.from(context.rowsOf("offers"), ({ contra }) => contra));
    for (const certificate of context.rowsOf("certificates")) {
      const { participant, cusip, number, quantity, account, box = "" } = certificate;
      for (const call of isHeldAtCloseOf(context.date, certificate) ? (calls.get(cusip) ?? []) : []) {
        if (certificate.memo && !call.memo) continue;
        const security = context.securityOf(cusip);
        const values = {
          participant: numberOf(participant),
          activity: REDEMPTION_ACTIVITIES[call.type],
          cusip,
          description: security.description,
          customerAccount: account,
          createDate: context.date,
          publicationDate: call.published,
          certificateNumber: number,
          certificateQuantity: quantity,
          calledQuantity: calledPart(quantity, call, denominationOf(security)),
          boxLocation: /^\d{1,3}$/.test(box) ? box.padStart(3, "0") : FREE_ACCOUNT,
          redemptionDate: call.date,
          ...partsOf(call, contras, context),
        };
        yield { for: participant, values, source: ["redemptions", `${cusip} ${call.date}`] };
      }
    }
  },
};

/** The same share as of the whole issue, in whole denominations and at least one. */
function calledPart(face: number, { quantity = 0, presented = quantity }: Redemption, denomination: number): number {
  const share = Number((BigInt(face) * BigInt(quantity)) / BigInt(presented));
  return Math.min(face, Math.max(denomination, share - (share % denomination)));
}

function partsOf(call: Redemption, contras: ReadonlySet<string>, context: CycleContext): Values<"rdcert.certificate"> {
  const [part, rest] = call.into ?? [];
  if (!part || !rest) return {};
  const isContra = (cusip: string): string => (contras.has(cusip) ? "Y" : "N");
  if (call.type === "defeasance") {
    return {
      defeasedCusip: part,
      defeasedIsContra: isContra(part),
      undefeasedCusip: rest,
      undefeasedIsContra: isContra(rest),
    };
  }
  return {
    preRefundedCusip: part,
    preRefundedIsContra: isContra(part),
    preRefundedDescription: context.securityOf(part).description || context.securityOf(call.cusip).description,
    newMaturityDate: call.newMaturity,
    unrefundedCusip: rest,
    unrefundedIsContra: isContra(rest),
  };
}
