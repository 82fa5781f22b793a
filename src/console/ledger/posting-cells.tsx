import type { VNode } from "preact";
import type { ShownPosting } from "../../host/views/shown-postings.js";
import { grouped, groupedAmount } from "../format.js";
import { FileLinks } from "./file-links.js";

const TYPES: Record<string, string> = {
  "008": "Swing",
  "026": "Delivery",
  "030": "Deposit",
  "031": "Split",
  "032": "Stock dividend",
  "080": "Withdrawal",
  "095": "Paid by an offer",
  "097": "Taken by an offer",
  220: "Redemption",
};
const REORGANIZATION_ACCOUNT = "00004444";

function nameOf({ type, contra, adjustment }: ShownPosting): string {
  if (adjustment) return type === "030" ? "Deposit reversed" : "Adjustment";
  return contra === REORGANIZATION_ACCOUNT ? "Tender or return" : (TYPES[type] ?? `Type ${type}`);
}

export function PostingText({ posting }: { posting: ShownPosting }): VNode {
  const { reference, amount, dropped } = posting;
  return (
    <>
      {nameOf(posting)} <span class="mono muted">{reference}</span>
      {amount && ` for $${groupedAmount(amount, 2)}`} {dropped && <span class="badge bad">dropped</span>}
    </>
  );
}

export function PostingQuantity({ posting: { quantity, dropped } }: { posting: ShownPosting }): VNode {
  const text = `${quantity > 0 ? "+" : "−"}${grouped(Math.abs(quantity))}`;
  return <td class="right figures">{dropped ? <s class="muted">{text}</s> : text}</td>;
}

export function PostingFile({ posting: { file, participant, cusip, reference } }: { posting: ShownPosting }): VNode {
  if (!file) return <span class="muted">Not yet</span>;
  return <FileLinks files={[file]} filter={{ participant, cusip, reference }} />;
}
