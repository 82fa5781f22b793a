import type { Certificate, Inquiry } from "../../store/collections/custody.js";
import type { Producer } from "../producer.js";
import { Cursor } from "./parts/cursor.js";
import { isHeldAtCloseOf } from "./parts/custody.js";
import { fitText } from "./parts/fit-text.js";
import type { RowsOf } from "./parts/rows-of.js";

/** A day's inquiries and the certificates are both in this order, so one pass over each answers them all. */
function holdingOf({ participant, cusip }: Inquiry | Certificate): string {
  return `${participant} ${cusip}`;
}

export const aimbin: Producer = {
  reads: ["inquiries", "certificates"],
  *rows(context): RowsOf<"aimbin.detail"> {
    const certificates = new Cursor(context.rowsOf("certificates"));
    let holding = "";
    let ofHolding: Certificate[] = [];
    for (const inquiry of context.rowsOf("inquiries")) {
      if (inquiry.date < context.date) continue;
      if (inquiry.date > context.date) return;
      if (holdingOf(inquiry) !== holding) {
        holding = holdingOf(inquiry);
        certificates.skipWhile((certificate) => holdingOf(certificate) < holding);
        ofHolding = [...certificates.takeWhile((certificate) => holdingOf(certificate) === holding)];
      }
      yield* answer(inquiry, ofHolding);
    }
  },
};

function* answer(inquiry: Inquiry, certificates: readonly Certificate[]): RowsOf<"aimbin.detail"> {
  const { participant, cusip, asOf, date, userReference = "" } = inquiry;
  const asked = { userReference: fitText(userReference, 6), participant, cusip, asOfDate: asOf, inquiryDate: date };
  const held = certificates.filter((certificate) => !certificate.memo && isHeldAtCloseOf(asOf, certificate));
  if (held.length === 0) yield { for: participant, values: { ...asked, result: "N" } };
  for (const { number, quantity, registration, from } of held) {
    yield {
      for: participant,
      values: { ...asked, result: "F", certificateNumber: number, quantity, registration, depositDate: from },
    };
  }
}
