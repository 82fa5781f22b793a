import type { Distribution } from "../../store/collections/corporate-actions.js";
import type { Security } from "../../store/collections/securities.js";
import type { Dice } from "../dice.js";
import { DAYS_OF_NOTICE } from "../kinds/redemption.js";
import { isDebt, isFast } from "../security-terms.js";
import type { Day } from "./day.js";

const ON_DEBT = ["13", "13", "25", "35"];
const ON_SHARES = "07 08 08 08 08 11 12 14 15 16 17 18 19 20 21 30".split(" ");

export function drawDistributions(day: Day): void {
  for (const { security, dice } of day.dues("all", "due")) {
    day.write("distributions", {
      cusip: security.cusip,
      payable: day.after(DAYS_OF_NOTICE + 1),
      record: day.after(dice.whole(2, 4)),
      paymentMethod: dice.pick(["FW", "FW", "CK"] as const),
      ...benefitOf(security, day, dice),
    });
  }
}

function benefitOf(security: Security, { market }: Day, dice: Dice): Pick<Distribution, "functionType" | "rate"> {
  if (isDebt(security)) return { functionType: dice.pick(ON_DEBT) };
  const mayPayShares = market.isMemo || !isFast(security);
  if (!mayPayShares || dice.chance(88)) return { functionType: dice.pick(ON_SHARES) };
  return dice.chance(75) ? { functionType: "06", rate: "0.01" } : { functionType: "02", rate: "0.1" };
}
