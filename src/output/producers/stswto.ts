import type { Producer } from "../producer.js";
import { numberOf } from "./parts/parties.js";
import type { RowsOf } from "./parts/rows-of.js";

export const stswto: Producer = {
  reads: ["withdrawals"],
  *rows(context): RowsOf<"stswto.transfer"> {
    for (const withdrawal of context.rowsOf("withdrawals")) {
      const { participant, cusip, reference, quantity, completed, directMail, dropped } = withdrawal;
      if (completed !== context.date || dropped) continue;
      yield {
        for: participant,
        source: ["withdrawals", reference],
        values: {
          participant: numberOf(participant).slice(-4),
          cusip,
          outTransferDate: completed,
          reference,
          directMail,
          quantity,
        },
      };
    }
  },
};
