import type { Commodity, Draft } from "../../store/collections/money-market.js";
import type { SentCommodity, SentDraft } from "./update.js";

/**
 * The draft as an acceptance holds it, with `kept` for commodities if it sends none. A field that has failed is left
 * empty, which does no harm: later drafts are edited against the result, but a failed transaction is never stored.
 */
export function storedDraft({ record: { values }, commodities }: SentDraft, kept: Commodity[] = []): Draft {
  return {
    draftNumber: values.draftNumber ?? 0,
    draftType: Number(values.draftType),
    faceValue: values.faceValue ?? "0.00",
    drawnDate: values.drawnDate ?? "",
    acceptedDate: values.acceptedDate ?? "",
    maturityDate: values.maturityDate ?? "",
    drawer: values.drawer ?? "",
    drawnOn: values.drawnOn ?? "",
    ...given(values, [
      "drawerCity",
      "acceptanceNumber",
      "serialNumber",
      "shipmentDate",
      "sightDate",
      "warehouseDate",
      "tenorDays",
      "tenorText",
      "creditBank",
      "creditNumber",
      "comments",
    ]),
    commodityIndicator: Number(values.commodityIndicator),
    commodities: commodities.length > 0 ? commodities.map(storedCommodity) : kept,
  };
}

function storedCommodity({ values }: SentCommodity): Commodity {
  const valuations = (["value", "percentage"] as const).filter((key) => /[1-9]/.test(values[key] ?? ""));
  return { name: values.name ?? "", ...given(values, [...valuations, "origin", "destination", "storage"]) };
}

/** Those of the keys that are not blank or zero. */
function given<Values, Key extends keyof Values>(values: Values, keys: Key[]): { [K in Key]?: NonNullable<Values[K]> } {
  const present: { [K in Key]?: NonNullable<Values[K]> } = {};
  for (const key of keys) {
    const value = values[key];
    if (value) present[key] = value;
  }
  return present;
}
