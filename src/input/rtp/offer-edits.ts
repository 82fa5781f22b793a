import { hasEnded, lastDayForCovers } from "../../ledger/kinds/offer.js";
import type { Offer } from "../../store/collections/tenders.js";
import type { EditContext } from "../rules.js";
import type { FunctionType, Tender } from "./tender.js";

/** The offer that the record names, if it takes instructions at all. */
export function findOffer(tender: Tender, { store }: EditContext): Offer | undefined {
  const { target, contra, activity, sequence } = tender.values;
  if (!target || !contra || !activity || typeof sequence !== "number") return;
  const offer = store.state.offers.get(target, sequence);
  if (!offer) return tender.reject("sequence", "offerUnknown");
  if (offer.contra !== contra || offer.activity !== activity) {
    return tender.reject(
      "sequence",
      "offerUnknown",
      `this one has contra ${offer.contra} and activity ${offer.activity}`,
    );
  }
  if (offer.status === "historical") return tender.reject("sequence", "offerArchived");
  if (hasEnded(offer)) {
    const ending = offer.cancelled ? `cancelled on ${offer.cancelled}` : `paid on ${offer.payment?.date}`;
    return tender.reject("sequence", "offerEnded", `the offer was ${ending}`);
  }
  if (offer.status === "processing") return tender.reject("sequence", "offerBeingProcessed");
  if (offer.status === "undated") return tender.reject("sequence", "offerUndated");
  if (offer.atop === 0) return tender.reject("target", "notAtopEligible");
  return offer;
}

export function editTiming(tender: Tender, type: FunctionType, offer: Offer, context: EditContext): void {
  const cutoff = context.schedules.cutoffs[offer.atop === 1 ? "atop1" : "atop2"];
  if (type.movesPosition && !type.withdraws && cutoff !== undefined && context.time >= cutoff) {
    tender.reject(
      "functionType",
      "pastCutoff",
      `it arrived at ${context.time}, and the cutoff for ATOP ${offer.atop === 1 ? "I" : "II"} tenders and covers was ${cutoff}:00`,
    );
  }
  if (type.code === "PH") editProtectPeriod(tender, offer, context);
  else editOfferPeriod(tender, type, offer, context);
}

function editProtectPeriod(tender: Tender, offer: Offer, { today }: EditContext): undefined {
  const { protectStart: first = offer.start, protectEnd: last = offer.end, dtcProtectEnd } = offer;
  if (first && today < first) return tender.reject("protectDate", "protectTooEarly", `the first day is ${first}`);
  if (last && today > last) return tender.reject("protectDate", "protectTooLate", `the last day was ${last}`);
  if (dtcProtectEnd && today > dtcProtectEnd) {
    return tender.reject("protectDate", "protectTooLateAtDtc", `it was ${dtcProtectEnd}`);
  }
}

function editOfferPeriod(tender: Tender, { code }: FunctionType, offer: Offer, { today }: EditContext): undefined {
  const { start, end, protectStart } = offer;
  const followsProtect = code !== "VH" && code !== "WH";
  const first = code === "TH" ? (protectStart ?? start) : start;
  const last = followsProtect ? lastDayForCovers(offer) : end;
  if (first && today < first) return tender.reject("sequence", "offerNotStarted", `the first day is ${first}`);
  if (last && today > last) return tender.reject("sequence", "offerEnded", `it was ${last}`);
}
