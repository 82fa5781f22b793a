import type { DrimasDetail } from "../../catalog/record-types.generated.js";
import type { Security } from "../../store/collections/securities.js";
import type { Producer } from "../producer.js";
import type { RowsOf } from "./parts/rows-of.js";

// Guide 13.12, section 3.4.
const LEAST_AUTHORIZED_AMOUNT = 100_000;

type Denominations = Pick<DrimasDetail, "cusip" | "minimumQuantity" | "incrementQuantity" | "minimumAuthorizedAmount">;

function denominationsOf({ cusip, debt, increment = 1 }: Security, minimum: number): Denominations {
  return {
    cusip,
    minimumQuantity: minimum,
    incrementQuantity: increment,
    minimumAuthorizedAmount: debt && minimum >= LEAST_AUTHORIZED_AMOUNT ? "1" : "0",
  };
}

export const dtfrdi: Producer = {
  reads: ["securities"],
  *rows(context): RowsOf<"dtfrdi.detail"> {
    for (const security of context.rowsOf("securities", "minimum")) {
      if (security.minimum === undefined) continue;
      yield { values: { ...denominationsOf(security, security.minimum), eligible: security.eligible ? "E" : "N" } };
    }
  },
};

export const drimas: Producer = {
  reads: ["securities"],
  *rows(context): RowsOf<"drimas.detail"> {
    for (const security of context.rowsOf("securities", "minimum")) {
      if (security.minimum === undefined || !security.eligible) continue;
      yield { values: denominationsOf(security, security.minimum) };
    }
  },
};
