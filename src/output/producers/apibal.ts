import type { FunctionDefinition } from "../../catalog/definitions.js";
import { isDebt, issueTypeOf } from "../../ledger/security-terms.js";
import type { Security } from "../../store/collections/securities.js";
import type { Producer } from "../producer.js";
import { Cursor } from "./parts/cursor.js";
import { numberOf } from "./parts/parties.js";
import type { RowsOf } from "./parts/rows-of.js";

export const FREE_ACCOUNT = 10;

export const apibal: Producer = {
  reads: ["positions", "lastActivity", "securities"],
  *rows(context): RowsOf<"apibal.balance"> {
    const activity = new Cursor(context.rowsOf("lastActivity"));
    const subIssueTypes = codesOf(context.definition, "subIssueType");
    for (const { participant, cusip, quantity } of context.rowsOf("positions")) {
      if (quantity === 0) continue;
      activity.skipWhile((row) => row.participant + row.cusip < participant + cusip);
      const security = context.securityOf(cusip);
      const number = numberOf(participant);
      const subIssueType = security.mmi?.issue ?? (/[DE]/.test(issueTypeOf(security)) ? "790" : "000");
      yield {
        for: participant,
        values: {
          cusip,
          accountType: FREE_ACCOUNT,
          participant: Number(number.slice(-5)),
          expandedAccountType: "010",
          issueType: classOf(security),
          subIssueType: subIssueTypes.has(subIssueType) ? subIssueType : "000",
          lastActivityDate: activity.takeIf((row) => row.participant === participant && row.cusip === cusip)?.date,
          quantity,
          interestRate: security.mmi?.rate,
          maturityDate: security.mmi?.maturity,
          expandedParticipant: number,
        },
      };
    }
  },
};

/** The values that a field of the function's record can hold. */
export function codesOf({ layouts }: FunctionDefinition, field: string): Set<string> {
  return new Set(Object.keys(layouts[0]?.fields.find(({ name }) => name === field)?.codes ?? {}));
}

/** 1 is a stock, 5 a bond and 7 a municipal bond. */
function classOf(security: Security): string {
  if (issueTypeOf(security) === "5") return "7";
  return isDebt(security) ? "5" : "1";
}
