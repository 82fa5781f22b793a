import type { TracedBlock } from "../../../client/mdh/line.js";
import type { MailboxMessage } from "../../../client/mdh/read-mailbox.js";
import type { MdhSendResult } from "../../../client/mdh/tally.js";
import type { Block } from "../../../formats/mdh/blocks.js";
import { trimBlanks } from "../../../records/layout.js";
import { printable } from "../../reports/printable.js";

export function traceBlock({ direction, type, items, ...fields }: TracedBlock): void {
  const filled = Object.entries(fields).filter(([, value]) => value !== "");
  const heading = filled.map(([name, value]) => `${name}=${/ /.test(String(value)) ? `"${value}"` : value}`);
  const lines = [
    `${direction === "sent" ? ">" : "<"} ${type} ${heading.join(" ")}`,
    ...items.map((item, i) => `    ${i + 1}: "${trimBlanks(item)}"`),
  ];
  process.stderr.write(lines.map((line) => `${printable(line)}\n`).join(""));
}

export function recoveryNotice({ function: name, time, reason, items }: Block<"06">): string {
  const rejected = items.filter((area) => trimBlanks(area) !== "").length;
  const verdict = reason
    ? `was rejected with reason ${reason}`
    : `had ${items.length - rejected} accepted, ${rejected} rejected`;
  const when = time.replace(/(..)(..)/, "$1:$2:");
  return `An earlier connection ended inside ${name}. The last block that the host answered, at ${when}, ${verdict}.`;
}

export function sendSummary({ function: name, accepted, rejected }: MdhSendResult, whole: boolean): string {
  const counts = `${accepted} ${accepted === 1 ? "record" : "records"} accepted${rejected > 0 ? `, ${rejected} rejected` : ""}`;
  if (!whole) return `${counts} before it was broken off.`;
  return name === "MMU1"
    ? `${counts}. A transaction can still fail at its EOT: \`ccfsim mdh MDLS\` tells.`
    : `${counts}.`;
}

export function messageLines(message: MailboxMessage): string[] {
  const heading = message.date + (message.sequence === undefined ? "" : ` #${message.sequence}`);
  if (message.kind === "record") return [`${heading}  ${trimBlanks(message.text)}`];
  return [
    `${heading}  An update of ${message.cusip ?? "an unknown CUSIP"} failed`,
    ...message.errors.map(({ fieldCode, errorCode, text = "" }) => `  ${fieldCode}${errorCode}  ${text}`),
  ];
}
