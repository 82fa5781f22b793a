import type { Producer } from "../producer.js";
import { numberOf } from "./parts/parties.js";
import type { RowsOf } from "./parts/rows-of.js";

export const ipocld: Producer = {
  reads: ["ipoAccounts", "participants", "redeemed"],
  *rows(context): RowsOf<"ipocld.ipo" | "ipocld.free"> {
    const { date } = context;
    for (const row of context.rowsOf("ipoAccounts")) {
      const {
        participant,
        cusip,
        account,
        allocated,
        flipped,
        free,
        from,
        to = date,
        syndicateMember = participant,
      } = row;
      if (date < from || date > to || (context.rowOf("redeemed", cusip)?.date ?? date) < date) continue;
      const whose = { for: participant, source: ["ipoAccounts", `${participant} ${cusip} ${account}`] } as const;
      const customer = {
        cusip,
        participant: numberOf(participant),
        idAgent: context.rowOf("participants", participant)?.payingAgent ? numberOf(participant) : "",
        internalAccount: account,
        creationDate: date,
      };
      const tracked = {
        syndicateMember: numberOf(syndicateMember),
        directConcession: syndicateMember === participant ? "Y" : "N",
        reasonTrack: row.transferred ? "1" : "",
        allocatedQuantity: allocated,
        availableQuantity: allocated - flipped,
        flippedQuantity: flipped,
      };
      if (allocated + flipped > 0) yield { ...whose, layout: "ipo", values: { ...customer, ...tracked } };
      if (free > 0) yield { ...whose, layout: "free", values: { ...customer, freeQuantity: free } };
    }
  },
};
