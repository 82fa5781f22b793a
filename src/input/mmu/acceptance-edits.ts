import { isDeepStrictEqual } from "node:util";
import { fromUnits, unitsOf } from "../../records/decimal.js";
import type { Acceptance, Draft } from "../../store/collections/money-market.js";
import type { Apply, EditContext, Transaction } from "../rules.js";
import { editModify } from "./modify-edits.js";
import { storedDraft } from "./stored-draft.js";
import { countComponents, type HeaderRecord, MOST_COMPONENTS, readUpdate, type SentDraft } from "./update.js";

const ACTIONS = { A: "added", M: "modified", D: "deleted" };

/** Works the transaction out on a copy of the acceptance's drafts, which takes their place if all is well. */
export function editAgainstAcceptance(records: Transaction, { store: { state } }: EditContext): Apply | undefined {
  const { header, drafts: sent } = readUpdate(records);
  const { cusip, addressee } = header?.values ?? {};
  if (!header || !cusip || !addressee) return;
  const acceptance = state.acceptances.get(cusip);
  if (!acceptance) return header.reject("cusip", "cusipUnknown", "no acceptance has it");
  if (acceptance.issuingAgent !== addressee) {
    return header.reject("cusip", "cusipUnknown", "the acceptance has another issuing agent");
  }

  const byNumber = new Map(acceptance.drafts.map((draft) => [draft.draftNumber, draft]));
  const worked = sent.filter((draft) => workDraft(draft, byNumber, acceptance));
  if (worked.length !== header.values.draftCount || worked.length < sent.length) return;
  const drafts = inOrder([...byNumber.values()]);
  editTotals(header, sent, { ...acceptance, drafts });
  if (records.some((record) => record.errors.length > 0)) return;
  if (isDeepStrictEqual(drafts, inOrder(acceptance.drafts))) return header.rejectWhole("nothingAltered");
  return () => {
    state.acceptances.put({ ...acceptance, drafts });
    return { id: cusip, text: `Updated the drafts of ${cusip}: ${summaryOf(sent)}` };
  };
}

/** Once a transaction has named a draft, whether that draft exists no longer depends on the acceptance. */
export function editAgainstAnyAcceptance(records: Transaction): void {
  const { header, drafts } = readUpdate(records);
  const exists = new Map<number, boolean>();
  for (const { record } of drafts) {
    const { action, draftNumber } = record.values;
    if (!action || !draftNumber) continue;
    if (exists.get(draftNumber) === (action === "A")) {
      const detail = `an earlier record leaves ${action === "A" ? "a" : "no"} draft ${draftNumber}`;
      record.reject("draftNumber", "draftNumberUnsuitable", detail);
    } else exists.set(draftNumber, action !== "D");
  }
  if (drafts.length === 0 && records.every((record) => record.errors.length === 0))
    header?.rejectWhole("nothingAltered");
}

/** False if the draft's outcome cannot be known. */
function workDraft(sent: SentDraft, byNumber: Map<number, Draft>, { settlementDate }: Acceptance): boolean {
  const { record } = sent;
  const { action, draftNumber, drawnDate } = record.values;
  if (action !== "D" && drawnDate && drawnDate > settlementDate) {
    record.reject("drawnDate", "drawnAfterSettlement", `the acceptance settled on ${settlementDate}`);
  }
  if (!action || !draftNumber) return false;
  const stored = byNumber.get(draftNumber);
  if ((action === "A") === (stored !== undefined)) {
    record.reject(
      "draftNumber",
      "draftNumberUnsuitable",
      `the acceptance has ${stored ? "a" : "no"} draft ${draftNumber}`,
    );
    return false;
  }
  if (action === "M" && stored) editModify(sent, stored);
  if (action === "D") byNumber.delete(draftNumber);
  else byNumber.set(draftNumber, storedDraft(sent, stored?.commodities));
  return !record.hasFailed("faceValue");
}

function editTotals(header: HeaderRecord, sent: SentDraft[], { drafts, faceValue }: Acceptance): void {
  const components = countComponents(drafts);
  if (components > MOST_COMPONENTS)
    header.reject("cusip", "tooManyComponents", `the acceptance would have ${components}`);
  const sum = drafts.reduce((total, draft) => total + unitsOf(draft.faceValue, 2), 0n);
  if (sum >= unitsOf(faceValue, 2)) return;
  sent
    .at(-1)
    ?.record.reject(
      "faceValue",
      "draftsBelowFaceValue",
      `they add up to ${fromUnits(sum, 2)}, and the acceptance is for ${faceValue}`,
    );
}

function inOrder(drafts: readonly Draft[]): Draft[] {
  return drafts.toSorted((a, b) => a.draftNumber - b.draftNumber);
}

function summaryOf(sent: SentDraft[]): string {
  const counts = Object.entries(ACTIONS).flatMap(([action, done]) => {
    const count = sent.filter(({ record }) => record.values.action === action).length;
    return count > 0 ? `${count} ${done}` : [];
  });
  return counts.join(", ");
}
