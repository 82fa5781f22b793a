import type { IsoDate } from "../../calendar/dates.js";
import type { Offer } from "../../store/collections/tenders.js";
import type { CycleContext, Producer } from "../producer.js";
import { isHeldAtCloseOf } from "./custody.js";
import { fitText } from "./fit-text.js";
import type { RowsOf } from "./rows-of.js";

export const rampos: Producer = {
  reads: ["certificates", "offers", "securities"],
  *rows(context): RowsOf<"rampos.detail"> {
    const offers = offersByTarget(context);
    const descriptions = new Map<string, string>();
    for (const { cusip, description } of context.rowsOf("securities")) {
      if (offers.has(cusip)) descriptions.set(cusip, fitText(description, 20));
    }
    for (const certificate of context.rowsOf("certificates")) {
      const { participant, cusip, box, account, quantity } = certificate;
      const offer = offers.get(cusip);
      if (!offer || !isHeldAtCloseOf(context.date, certificate)) continue;
      yield {
        for: participant,
        values: {
          cusip,
          description: descriptions.get(cusip),
          activity: offer.activity,
          criticalDate: offer.end,
          boxLocation: box,
          customerAccount: account,
          participant,
          quantity,
        },
      };
    }
  },
};

function offersByTarget(context: CycleContext): Map<string, Offer> {
  const offers = new Map<string, Offer>();
  for (const offer of context.rowsOf("offers")) {
    if (offer.status === "historical") continue;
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
