import type { Producer } from "../producer.js";
import { fitText } from "./parts/fit-text.js";
import { nameOf, numberOf } from "./parts/parties.js";
import type { RowsOf } from "./parts/rows-of.js";

export const idmstr: Producer = {
  reads: ["idUsers"],
  *rows(context): RowsOf<"idmstr.user"> {
    for (const { number, changed, ...fields } of context.rowsOf("idUsers")) {
      if (changed !== context.date) continue;
      // A user who trades at home and abroad has a record for each.
      for (const informationType of fields.reach === "2" ? ["0", "1"] : [fields.reach]) {
        yield { values: { ...fields, userNumber: number, informationType }, source: ["idUsers", number] };
      }
    }
  },
};

export const tarest: Producer = {
  reads: ["agentContacts", "participants"],
  *rows(context): RowsOf<"tarest.contact"> {
    for (const { agent, zipCode, ...fields } of context.rowsOf("agentContacts")) {
      const { longName = nameOf(agent, 48, context), shortName = fitText(longName, 20) } = fields;
      const values = {
        ...fields,
        transferAgent: numberOf(agent),
        longName,
        shortName,
        zipCode: zipCode?.padEnd(9, "0"),
      };
      yield { values, source: ["agentContacts", agent] };
    }
  },
};
