import { ACCEPTANCE, BA, draft, update } from "./acceptances.js";
import { balance } from "./balances.js";
import { SCENARIO } from "./host.js";
import { digits } from "./records.js";

export const AGENT = { signon: "00002002", password: "BIRCH1" };

/** The test scenario, in which 2002 also has a balance to confirm and an acceptance to update. */
export const AGENT_SCENARIO = {
  ...SCENARIO,
  securities: [...SCENARIO.securities, { cusip: BA }],
  mmiBalances: [balance()],
  acceptances: [ACCEPTANCE],
};

/** An update that fails at its EOT. Its CUSIP is unknown and holds `number`, which tells its message from others. */
export function failingUpdate(number: number) {
  return update(draft()).map((text) => text.replace(BA, `99${digits(number, 7)}`));
}
