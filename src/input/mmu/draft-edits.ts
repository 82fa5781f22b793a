import { daysBetween } from "../../calendar/dates.js";
import { readDate } from "../../records/pictures.js";
import type { DraftRecord, SentDraft } from "./update.js";

const SHIPPED_TYPES: readonly unknown[] = ["1", "2", "6", "7"];
const STORED_TYPES: readonly unknown[] = ["3", "5"];
export const INCLUDED = "2";

const TENOR_STARTS: ReadonlyMap<string, "sightDate" | "shipmentDate" | "drawnDate" | "acceptedDate"> = new Map([
  ["SIGHT", "sightDate"],
  ["SHIPMENT", "shipmentDate"],
  ["DRAFT DRAWN", "drawnDate"],
  ["DRAFT ACCEPTED", "acceptedDate"],
]);

/** Guide 11.9, section 4.1. */
export function editDraftFields(draft: SentDraft): void {
  const { record } = draft;
  editDates(record);
  editTenor(record);
  const { creditBank, creditNumber } = record.values;
  if (creditBank && !creditNumber) record.reject("creditNumber", "creditNumberMissing");
  if (creditNumber && !creditBank) record.reject("creditBank", "creditBankMissing");
  editCommodityCount(draft);
}

function editDates(record: DraftRecord): void {
  const { drawnDate, acceptedDate, maturityDate, shipmentDate, sightDate, warehouseDate, draftType } = record.values;
  if (drawnDate && acceptedDate && acceptedDate > drawnDate) record.reject("acceptedDate", "acceptedAfterDrawn");
  if (drawnDate && maturityDate && maturityDate <= drawnDate) record.reject("maturityDate", "maturityTooEarly");
  if (SHIPPED_TYPES.includes(draftType) && shipmentDate === null && sightDate === null) {
    record.reject("shipmentDate", "shipmentOrSightMissing");
  }
  if (STORED_TYPES.includes(draftType) && warehouseDate === null)
    record.reject("warehouseDate", "warehouseDateMissing");
}

function editTenor(record: DraftRecord): undefined {
  const { tenorDays, tenorText, maturityDate } = record.values;
  if (!tenorText) return tenorDays ? record.reject("tenorText", "tenorTextMissing") : undefined;
  if (tenorDays === 0) record.reject("tenorDays", "tenorDaysMissing");

  const named = TENOR_STARTS.get(tenorText);
  const written = /^\d{8}$/.test(tenorText) ? readDate(tenorText, "ccyymmdd") : undefined;
  if (!named && !written) return record.reject("tenorText", "tenorInvalid", "it is no known text and no date");
  const start = named ? record.values[named] : written;
  if (start === null) return record.reject("tenorText", "tenorInvalid", `the draft has no ${named}`);
  if (!start || !tenorDays || !maturityDate) return;
  const days = daysBetween(start, maturityDate);
  if (days !== tenorDays) record.reject("tenorDays", "tenorInvalid", `${start} to ${maturityDate} is ${days} days`);
}

function editCommodityCount({ record, commodities }: SentDraft): void {
  const { action, commodityCount, commodityIndicator } = record.values;
  const sent = commodities.length;
  // Without commodity records, a modify or a delete counts the list that is stored.
  if (action !== "A" && sent === 0) return;
  if (typeof commodityCount === "number" && commodityCount !== sent) {
    record.reject(
      "commodityCount",
      "recordInconsistent",
      `the commodity count is ${commodityCount}, and ${sent} follow`,
    );
  }
  if (action === "A" && commodityIndicator && (commodityIndicator === INCLUDED) !== sent > 0) {
    record.warnings.push(
      "A draft should have commodity records if its indicator is 2, and only then; DTC may reject others.",
    );
  }
}
