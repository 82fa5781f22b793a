import { unitsOf } from "../../records/decimal.js";
import type { Offer } from "../../store/collections/tenders.js";
import { CONDITIONS, type FunctionType, hasBid, type Tender } from "./tender.js";

const PRICE_DECIMALS = 5;

/** Holds a tender, protect or cover against what its offer allows. */
export function editTerms(tender: Tender, type: FunctionType, offer: Offer): void {
  editBid(tender, offer);
  editOddLot(tender, offer);
  if (!type.statesTerms) return;
  editConditionalQuantity(tender, offer);
  for (const [i, condition] of CONDITIONS.entries()) editCondition(tender, condition, offer.conditions[i]);
}

/** No offer has its target for a contra, or takes an answer other than Y or N. */
export function editAgainstAnyOffer(tender: Tender): void {
  const { target, contra } = tender.values;
  if (target && target === contra) tender.reject("sequence", "offerUnknown", "the target and the contra are the same");
  for (const condition of CONDITIONS) {
    const answer = tender.values[condition];
    if (answer && answer !== "Y" && answer !== "N") tender.reject(condition, `${condition}Invalid`);
  }
}

function editConditionalQuantity(tender: Tender, offer: Offer): undefined {
  const { conditionalQuantity, quantity } = tender.values;
  if (conditionalQuantity === 0 && offer.conditionalOnly)
    return tender.reject("conditionalQuantity", "conditionalZero");
  if (!conditionalQuantity) return;
  if (offer.conditional === "none") return tender.reject("conditionalQuantity", "conditionalNotAllowed");
  if (offer.conditional === "full" && quantity && conditionalQuantity !== quantity) {
    return tender.reject("conditionalQuantity", "conditionalMustBeWhole");
  }
}

function editBid(tender: Tender, { bid }: Offer): undefined {
  const { bidPrice } = tender.values;
  if (!bidPrice) return;
  if (!bid) return hasBid(tender) ? tender.reject("bidPrice", "bidNotAllowed") : undefined;
  const range = `the range is ${bid.min} to ${bid.max}`;
  const price = unitsOf(bidPrice, PRICE_DECIMALS);
  if (price === 0n) return tender.reject("bidPrice", "bidMissing", range);
  if (price < unitsOf(bid.min, PRICE_DECIMALS)) return tender.reject("bidPrice", "bidTooLow", range);
  if (price > unitsOf(bid.max, PRICE_DECIMALS)) return tender.reject("bidPrice", "bidTooHigh", range);
}

function editOddLot(tender: Tender, offer: Offer): undefined {
  const { oddLot } = tender.values;
  if (oddLot === "" && offer.oddLots) return tender.reject("oddLot", "oddLotMissing");
  if (oddLot === "Y" && !offer.oddLots) return tender.reject("oddLot", "oddLotNotAllowed");
}

function editCondition(
  tender: Tender,
  condition: (typeof CONDITIONS)[number],
  required: Offer["conditions"][number] | undefined,
): undefined {
  const answer = tender.values[condition];
  if (required === undefined) return answer ? tender.reject(condition, `${condition}NotInOffer`) : undefined;
  if (!answer) return tender.reject(condition, `${condition}Missing`);
  if (required === "Y" && answer !== "Y") return tender.reject(condition, `${condition}MustBeYes`);
  if (required === "N" && answer !== "N") return tender.reject(condition, `${condition}MustBeNo`);
  if (answer !== "Y" && answer !== "N") return tender.reject(condition, `${condition}Invalid`);
}
