import { addDays } from "../../calendar/dates.js";
import type { OutputRow } from "../producer.js";
import { row } from "./generator.js";
import type { Market } from "./market.js";
import { isDebt } from "./security-traits.js";

const DEBT = { functionTypes: ["13", "13", "25", "35"], issueTypes: "3568HIJKLMNOPRSTUVWXYZ" };
const SHARES = {
  functionTypes: "02 06 07 08 08 08 08 11 12 14 15 16 17 18 19 20 21 30".split(" "),
  issueTypes: "0012479ABCDEFG",
};
/** An issue that comes round again pays a week later, up to this many times. */
const WEEKS_AHEAD = 13;

export function* expectedReceipts(market: Market): Iterable<OutputRow> {
  for (const [index, agent] of market.payingAgents.entries()) {
    const issues = [...new Set([...market.paidBy(index, market.shares), ...market.paidBy(index, market.bonds)])];
    const dice = market.dice("DIREDA", market.date, agent.id);
    const paymentMethod = market.dice("payment method", agent.id).pick(["FW", "FW", "CK"]);
    const first = dice.whole(0, issues.length - 1);
    for (let i = 0; i < market.quota(market.payingAgents.length); i++) {
      const security = issues[(first + i) % issues.length];
      if (!security) continue;
      const { functionTypes, issueTypes } = isDebt(security) ? DEBT : SHARES;
      const week = Math.floor(i / issues.length) % WEEKS_AHEAD;
      const announced = addDays(market.date, week * 7 + dice.whole(1, 7));
      const paid = market.bankingDayFrom(announced);
      yield row("direda.receipt", agent, {
        expectedPaymentDate: paid,
        dividendPaymentDate: paid,
        paymentMethod,
        cusip: security.cusip,
        announcedPayDate: announced,
        functionType: dice.pick(functionTypes),
        issueType: market.dice("issue type", market.date, security.cusip).pick(issueTypes),
        recordDate: market.context.calendar.latestBankingDay(addDays(announced, -14)),
      });
    }
  }
}
