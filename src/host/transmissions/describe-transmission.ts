import { Refusal } from "../../formats/transmissions/refusal.js";
import type { Edited } from "../../input/edit-details.js";
import type { TransmissionResult } from "../../input/run-transmission.js";
import type { EntryDraft } from "../journal/journal.js";

type Description = Omit<EntryDraft, "door" | "kind">;

const NOTHING_APPLIED = {
  P: "The file arrived past the cutoff",
  T: "The last record is not a trailer",
  E: "More than 100 records in a row were rejected",
};

/** A transmission's result as the journal tells it. */
export function describeTransmission({
  verdict,
  findings,
  form,
  signon,
  transmissionId,
}: TransmissionResult): Description {
  const details = { encoding: form.encoding, framing: form.framing, ...(transmissionId && { transmissionId }) };
  const { errors, errorCount, effects } = findings;
  const common = { signon, warnings: findings.warnings.list(), errors, errorCount, effects };
  if (verdict instanceof Refusal) {
    const summary = `CF2ERR ${verdict.code}. ${errors[0]?.text.replace(/\.$/, "")}.`;
    return { ...common, outcome: "refused", code: verdict.code, summary, details };
  }
  const { code, valid, invalid, acceptedDetails } = verdict;
  return {
    ...common,
    outcome: code === "" ? "accepted" : acceptedDetails > 0 ? "partial" : "rejected",
    code,
    summary: summarize(verdict),
    details: { ...details, validRecords: valid.records, invalidRecords: invalid.records },
  };
}

function summarize({ code, invalid, acceptedDetails }: Edited): string {
  if (code !== "" && code !== "X") return `Code ${code}. ${NOTHING_APPLIED[code]}, so nothing was applied.`;
  const accepted = `${acceptedDetails} ${acceptedDetails === 1 ? "detail" : "details"} accepted`;
  const rejected = `${invalid.records} ${invalid.records === 1 ? "record" : "records"} rejected`;
  return code === "" ? `${accepted}.` : `${accepted}, ${rejected}.`;
}
