import type { Commodity, Draft } from "../../store/collections/money-market.js";
import { editCommodities } from "./commodity-edits.js";
import { INCLUDED } from "./draft-edits.js";
import type { DraftRecord, SentCommodity, SentDraft } from "./update.js";

/** What a modify must agree with in the draft that it replaces. */
export function editModify(sent: SentDraft, stored: Draft): void {
  const { record, commodities } = sent;
  const fault = faultInIndicator(sent, stored);
  if (fault) record.reject("commodityIndicator", "indicatorUnsuitable", fault);
  if (commodities.length > 0) return;

  const { commodityCount } = record.values;
  const kept = stored.commodities.map((commodity) => keptCommodity(commodity, record));
  if (commodityCount && commodityCount !== kept.length) {
    const detail = `the commodity count is ${commodityCount}, and the draft has ${kept.length}`;
    record.rejectWhole("recordInconsistent", detail);
  }
  editCommodities(kept, record);
}

/** The three conditions of guide 11.9, Appendix A. */
function faultInIndicator({ record, commodities }: SentDraft, stored: Draft): string | undefined {
  const indicator = record.values.commodityIndicator;
  if (!indicator) return undefined;
  const [isIncluded, wasIncluded] = [indicator === INCLUDED, String(stored.commodityIndicator) === INCLUDED];
  if (wasIncluded && !isIncluded) return "the stored draft has indicator 2, which cannot change";
  if (wasIncluded && commodities.length > 0)
    return "the stored draft has indicator 2, so no commodity records may follow";
  if (isIncluded && !wasIncluded && stored.commodities.length > 0) return "the draft already has commodities";
  return undefined;
}

/** A stored commodity has no record, so its errors go on the draft's field that no longer suits it. */
function keptCommodity(commodity: Commodity, record: DraftRecord): SentCommodity {
  return {
    values: { ...commodity, value: commodity.value ?? "0", percentage: commodity.percentage ?? "0" },
    reject(member, error, detail) {
      const field = member === "value" || member === "percentage" ? "faceValue" : "draftType";
      record.reject(field, error, `for the commodities that the draft keeps, ${detail}`);
    },
  };
}
