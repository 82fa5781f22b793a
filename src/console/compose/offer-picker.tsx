import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import type { LayoutInfo } from "../../host/function-directory.js";
import type { Offer } from "../../store/collections/tenders.js";
import { MOST_NAMES, NamesContext } from "../directory.js";
import { shortDate } from "../format.js";
import { useLoad } from "../hooks.js";
import { Choice } from "../parts/form.js";
import { type DraftRecord, editedRecord } from "./draft.js";

const KEYS = ["activity", "target", "sequence", "contra"] as const;

export const takesOffer = ({ fields }: LayoutInfo): boolean =>
  KEYS.every((key) => fields.some(({ name }) => name === key));

/** Fills in the four fields that name an offer. */
export function OfferPicker({ record, onChange }: { record: DraftRecord; onChange(record: DraftRecord): void }): VNode {
  const { securities } = useContext(NamesContext);
  const offers = (useLoad<Offer[]>(`api/state/offers?limit=${MOST_NAMES}`).data ?? []).filter(
    ({ done }) => !done?.length,
  );
  const keyOf = (named: Record<string, unknown>): string => KEYS.map((key) => named[key]).join(" ");
  const labelOf = ({ target, sequence, end }: Offer): string =>
    [`${securities.get(target) ?? ""} (${target})`, `offer ${sequence}`, end && `ends ${shortDate(end)}`]
      .filter(Boolean)
      .join(", ");
  function pick(key: string): void {
    const offer = offers.find((candidate) => keyOf(candidate) === key);
    onChange(editedRecord(record, Object.fromEntries(KEYS.map((name) => [name, offer?.[name] ?? ""]))));
  }
  return (
    <div class="card-head inline">
      <Choice
        label="Offer"
        any="Choose one to fill in its fields"
        options={offers.map((offer) => [keyOf(offer), labelOf(offer)])}
        value={offers.map(keyOf).find((key) => key === keyOf(record.values)) ?? ""}
        onChange={pick}
      />
    </div>
  );
}
