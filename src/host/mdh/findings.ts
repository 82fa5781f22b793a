import { Warnings } from "../../formats/transmissions/warnings.js";
import type { InputRecord } from "../../input/input-record.js";
import type { Verdict } from "../../input/record-editor.js";
import type { JournalEffect, JournalError } from "../../store/journal-entry.js";
import type { EntryDraft } from "../journal/journal.js";

/** What the journal says of a block. */
export type Findings = Pick<EntryDraft, "outcome" | "summary" | "errors" | "effects" | "warnings">;

const MOST_ERRORS_LISTED = 1000;

/** `verdicts` are those of the transactions that the block's records ended. */
export function describeRecords(records: InputRecord[], verdicts: Verdict[]): Findings {
  const errors: JournalError[] = [];
  const effects: JournalEffect[] = [];
  for (const { accepted, records: transaction, effect } of verdicts) {
    if (effect) effects.push(effect);
    if (accepted) continue;
    for (const [i, record] of transaction.entries()) {
      if (!records.includes(record)) errors.push(...fromEarlierBlock(record, i + 1));
    }
  }
  const warnings = new Warnings();
  const tally = { accepted: 0, rejected: 0, open: 0 };
  for (const record of records) {
    const verdict = verdicts.find((each) => each.records.includes(record));
    if (record.errors.length > 0 || verdict?.accepted === false) tally.rejected++;
    else tally[verdict ? "accepted" : "open"]++;
    errors.push(...record.errors);
    for (const warning of record.warnings) warnings.add(warning, record.number);
  }

  let summary = `${tally.accepted} ${tally.accepted === 1 ? "record" : "records"} accepted`;
  if (tally.rejected > 0) summary += `, ${tally.rejected} rejected`;
  if (tally.open > 0) summary += `, ${tally.open} waiting for the transaction's end`;
  const ifAnyTaken = errors.length > 0 ? "partial" : "accepted";
  return {
    outcome: tally.rejected === records.length ? "rejected" : ifAnyTaken,
    summary: `${summary}.`,
    errors: errors.slice(-MOST_ERRORS_LISTED),
    effects,
    warnings: warnings.list(),
  };
}

/** Such a record has no place in this block, so it is numbered 0. */
function fromEarlierBlock({ errors }: InputRecord, place: number): JournalError[] {
  const where = `record ${place} of the transaction, in an earlier block`;
  return errors.map((error) => ({ ...error, record: 0, text: `${error.text} (${where})` }));
}
