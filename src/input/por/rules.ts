import type { ErrorNames, PorConfirmation } from "../../catalog/record-types.generated.js";
import { actsFor } from "../../store/collections/signons.js";
import type { State } from "../../store/store.js";
import type { InputRecord } from "../input-record.js";
import type { Apply, EditContext, InputRules } from "../rules.js";

type Confirmation = InputRecord<PorConfirmation, ErrorNames["por"]>;

const EVERY_AGGREGATE = "ALL";
const STANDARD_AGGREGATES: readonly string[] = ["ME", "MU", EVERY_AGGREGATE];

export const confirmationRules: InputRules<Confirmation> = {
  editFields([confirmation]) {
    const { reportDate, confirmationDate, aggregate } = confirmation.values;
    if (aggregate && !/^[A-Z0-9]+$/.test(aggregate)) confirmation.reject("aggregate", "aggregateInvalid");
    if (reportDate && confirmationDate && reportDate > confirmationDate) {
      confirmation.reject("reportDate", "confirmedBeforeReport");
    }
  },

  editAgainstState([confirmation], context) {
    editPayingAgent(confirmation, context);
    editAggregate(confirmation, context.store.state);
    return editBalances(confirmation, context.store.state);
  },
};

function editPayingAgent(confirmation: Confirmation, { store, signon }: EditContext): undefined {
  const id = confirmation.values.payingAgent;
  if (!id) return;
  const participant = store.state.participants.get(id);
  if (!participant) return confirmation.reject("payingAgent", "agentUnknown");
  if (!participant.payingAgent) return confirmation.reject("payingAgent", "agentInvalid", "it is no paying agent");
  if (!actsFor(signon, id)) return confirmation.reject("payingAgent", "agentInvalid", `the signon is ${signon.id}`);
}

function editAggregate(confirmation: Confirmation, { mmiBalances }: State): void {
  const { aggregate } = confirmation.values;
  if (!aggregate || STANDARD_AGGREGATES.includes(aggregate)) return;
  for (const balance of mmiBalances.rows()) if (balance.aggregate === aggregate) return;
  confirmation.reject("aggregate", "aggregateInvalid");
}

function editBalances(confirmation: Confirmation, { mmiBalances }: State): Apply | undefined {
  const { payingAgent, reportDate, aggregate } = confirmation.values;
  if (!payingAgent || !reportDate || !aggregate) return;
  const named =
    aggregate === EVERY_AGGREGATE
      ? [...mmiBalances.rows(payingAgent, reportDate)]
      : [mmiBalances.get(payingAgent, reportDate, aggregate) ?? []].flat();
  if (named.length === 0) return confirmation.reject("reportDate", "balanceUnknown");
  const open = named.filter((balance) => !balance.confirmed);
  if (open.length === 0)
    return () => ({ text: `${aggregate} of ${reportDate} was already confirmed for ${payingAgent}` });

  // An agent's rows come oldest first.
  for (const earlier of mmiBalances.rows(payingAgent)) {
    if (earlier.date >= reportDate) break;
    // An invented balance holds nothing up, or `generate` would change the answers to a user's own.
    if (earlier.confirmed || earlier.generated || (aggregate !== EVERY_AGGREGATE && aggregate !== earlier.aggregate))
      continue;
    return confirmation.reject(
      "reportDate",
      "earlierUnconfirmed",
      `${earlier.aggregate} of ${earlier.date} is unconfirmed`,
    );
  }
  return () => {
    for (const balance of open) mmiBalances.put({ ...balance, confirmed: true });
    const names = open.map((balance) => balance.aggregate).join(", ");
    return { text: `Confirmed ${names} of ${reportDate} for ${payingAgent}` };
  };
}
