import type { IdUser } from "../../store/collections/directories.js";
import type { Producer } from "../producer.js";
import { fitText } from "./parts/fit-text.js";
import { nameOf, numberOf } from "./parts/parties.js";
import type { RowsOf, Values } from "./parts/rows-of.js";

export const idmstr: Producer = {
  reads: ["idUsers"],
  *rows(context): RowsOf<"idmstr.user"> {
    for (const user of context.rowsOf("idUsers")) {
      const { number, changed, ...fields } = user;
      if (changed !== context.date) continue;
      // A user who trades at home and abroad has a record for each.
      for (const informationType of fields.reach === "2" ? ["0", "1"] : [fields.reach]) {
        const address = informationType === "1" && addressAbroad(user);
        yield { values: { ...fields, ...address, userNumber: number, informationType }, source: ["idUsers", number] };
      }
    }
  },
};

function addressAbroad(user: IdUser): Values<"idmstr.user"> | undefined {
  if (!user.abroadCountryCode) return undefined;
  return {
    address1: user.abroadAddress,
    address2: undefined,
    city: user.abroadCity,
    state: user.abroadState,
    postalCode: user.abroadPostalCode,
    countryCode: user.abroadCountryCode,
  };
}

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
