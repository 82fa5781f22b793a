import { DAYS_OF_NOTICE } from "../../ledger/kinds/redemption.js";
import { nextBankingDay } from "../../ledger/mmi-income.js";
import { issueTypeOf } from "../../ledger/security-terms.js";
import type { Producer } from "../producer.js";
import type { RowsOf } from "./parts/rows-of.js";

export const direda: Producer = {
  reads: ["distributions", "securities"],
  *rows(context): RowsOf<"direda.receipt"> {
    const last = context.calendar.addBusinessDays(context.date, DAYS_OF_NOTICE);
    for (const { cusip, payable, record, functionType, paymentMethod, dropped } of context.rowsOf("distributions")) {
      if (payable <= context.date || payable > last || dropped) continue;
      const security = context.securityOf(cusip);
      const agent = context.agentOf(security, "payingAgent");
      if (!agent) continue;
      const paid = nextBankingDay(payable, context.calendar);
      yield {
        for: agent,
        source: ["distributions", `${cusip} ${payable}`],
        values: {
          expectedPaymentDate: paid,
          dividendPaymentDate: paid,
          paymentMethod,
          cusip,
          announcedPayDate: payable,
          functionType,
          issueType: issueTypeOf(security),
          recordDate: record,
        },
      };
    }
  },
};
