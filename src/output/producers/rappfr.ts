import { centsOf, fittedDollars } from "../../ledger/amounts.js";
import { DAYS_OF_NOTICE, redeemedQuantity } from "../../ledger/kinds/redemption.js";
import { assignedNumber, isFast } from "../../ledger/security-terms.js";
import type { Redemption } from "../../store/collections/corporate-actions.js";
import type { CycleContext, Producer } from "../producer.js";
import { shipmentId } from "./ofasbl.js";
import { numberOf } from "./parts/parties.js";
import type { RowsOf } from "./parts/rows-of.js";

const TYPES: Partial<Record<Redemption["type"], string>> = { maturity: "M", "full-call": "FC", "partial-call": "PC" };
const FULL_CERTIFICATE = 5_000_000;

export const rappfr: Producer = {
  reads: ["redemptions", "securities"],
  *rows(context): RowsOf<"rappfr.redemption"> {
    const last = context.calendar.addBusinessDays(context.date, DAYS_OF_NOTICE);
    for (const redemption of context.rowsOf("redemptions")) {
      const { date, published = date, type, dropped } = redemption;
      const isDue = published <= context.date && context.date < date && date <= last;
      if (isDue && TYPES[type] && dropped !== "published") yield* recordsOf(redemption, context);
    }
  },
};

/** One record for a FAST issue, and one for each certificate of any other. */
function* recordsOf(redemption: Redemption, context: CycleContext): RowsOf<"rappfr.redemption"> {
  const { cusip, date, type, principalRate, interestRate, presented = 0, fastBalance } = redemption;
  const security = context.securityOf(cusip);
  const [agent, transferAgent] = [context.agentOf(security, "payingAgent"), context.agentOf(security, "transferAgent")];
  if (!agent || !transferAgent) return;
  const number = numberOf(agent);
  const redeemed = redeemedQuantity(redemption);
  const amountFor = (face: number): string => fittedDollars(centsOf(face, principalRate, interestRate));
  const source = ["redemptions", `${cusip} ${date}`] as const;
  const values = {
    transferAgent: numberOf(transferAgent),
    redemptionAgent: number,
    businessUnit: /^[45]/.test(number) ? number.slice(-2) : "",
    redemptionType: TYPES[type],
    transmittalNumber: `${assignedNumber(3, "transmittal", cusip, date)}A`,
    cusip,
    fastBalance,
    redemptionDate: date,
    principal: presented,
    principalRate,
    accruedInterestRate: interestRate,
    redeemedQuantity: redeemed,
    totalAmountDue: amountFor(redeemed),
    sclId: shipmentId(date, source),
    uncalledPortion: presented - redeemed,
    returnPortion: returnPortion(presented - redeemed),
    pfrAgent: number,
  };
  if (isFast(security) || presented === 0) return yield { for: agent, values, source };
  for (const [i, face] of (type === "partial-call" ? [presented] : certificatesFor(presented)).entries()) {
    const certificate = `R${assignedNumber(6, "certificate", cusip, date)}${String(i + 1).padStart(5, "0")}`;
    const own = {
      firstCertificate: certificate,
      lastCertificate: certificate,
      certificateDenomination: face,
      certificateAmountDue: amountFor(face),
    };
    yield { for: agent, values: { ...values, ...own }, source };
  }
}

function certificatesFor(quantity: number): number[] {
  const full = Array<number>(Math.floor(quantity / FULL_CERTIFICATE)).fill(FULL_CERTIFICATE);
  return quantity % FULL_CERTIFICATE === 0 ? full : [...full, quantity % FULL_CERTIFICATE];
}

function returnPortion(uncalled: number): string {
  const faces = certificatesFor(uncalled);
  const parts = [...new Set(faces)].map(
    (face) => `${faces.filter((other) => other === face).length} @ $${String(face).replace(/\B(?=(\d{3})+$)/g, ",")}`,
  );
  return parts.join(" + ") || "Not Applicable";
}
