import type { IsoDate } from "../../calendar/dates.js";
import type { Redemption } from "../../store/collections/corporate-actions.js";
import type { Offer } from "../../store/collections/tenders.js";
import type { CycleContext, Producer } from "../producer.js";
import { isHeldAtCloseOf, REDEMPTION_ACTIVITIES } from "./parts/custody.js";
import { fitText } from "./parts/fit-text.js";
import type { RowsOf } from "./parts/rows-of.js";

export const rampos: Producer = {
  reads: ["certificates", "offers", "redemptions", "securities"],
  *rows(context): RowsOf<"rampos.detail"> {
    const [offers, redemptions] = [offersByTarget(context), nextRedemptions(context)];
    for (const certificate of context.rowsOf("certificates")) {
      const { participant, cusip, box, account, quantity, memo } = certificate;
      const [offer, redemption] = [memo ? undefined : offers.get(cusip), redemptions.get(cusip)];
      if (!(offer || redemption) || !isHeldAtCloseOf(context.date, certificate)) continue;
      const description = fitText(context.securityOf(cusip).description, 20);
      const held = { cusip, description, boxLocation: box, customerAccount: account, participant, quantity };
      if (offer) {
        const values = { ...held, activity: offer.activity, criticalDate: offer.end };
        yield { for: participant, values, source: ["offers", `${cusip} ${offer.sequence}`] };
      }
      if (redemption) {
        const values = { ...held, activity: REDEMPTION_ACTIVITIES[redemption.type], criticalDate: redemption.date };
        yield { for: participant, values, source: ["redemptions", `${cusip} ${redemption.date}`] };
      }
    }
  },
};

function nextRedemptions({ rowsOf, date: today }: CycleContext): Map<string, Redemption> {
  const next = new Map<string, Redemption>();
  // A security's rows come in the order of their dates.
  for (const redemption of rowsOf("redemptions")) {
    const { cusip, date, published = date, dropped } = redemption;
    if (published <= today && today <= date && dropped !== "published" && !next.has(cusip)) next.set(cusip, redemption);
  }
  return next;
}

function offersByTarget(context: CycleContext): Map<string, Offer> {
  const offers = new Map<string, Offer>();
  for (const offer of context.rowsOf("offers")) {
    const ends = offer.cancelled ?? offer.payment?.date ?? context.date;
    if (offer.status === "historical" || ends < context.date) continue;
    const other = offers.get(offer.target);
    if (!other || isMorePressing(offer, other, context.date)) offers.set(offer.target, offer);
  }
  return offers;
}

/** The next to end comes first, then one with no end, then the last that ended. */
function isMorePressing(offer: Offer, other: Offer, today: IsoDate): boolean {
  const [end = "9999-12-31", otherEnd = "9999-12-31"] = [offer.end, other.end];
  return end >= today && otherEnd >= today ? end < otherEnd : end > otherEnd;
}
