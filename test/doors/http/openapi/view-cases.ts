import type { RunningHost } from "../../../../src/index.js";

const cusip = "99000A109";
const event = { participant: "2001", cusip, quantity: 10, date: "T" };

/** Two days with a step of every status, and more postings than a story lists. */
async function addEvents({ state, clock }: RunningHost) {
  const deposits = Array.from({ length: 25 }, (_, i) => ({ ...event, reference: `D${i}`, cleared: "T+3" }));
  await state.put("withdrawals", { ...event, reference: "W1", quantity: 9_000_000 });
  await state.put("deposits", deposits);
  await clock.advance({ businessDays: 1 });
}

const afterEvents = (calls: object[]) => async (host: RunningHost) => addEvents(host).then(() => calls);

/** Those of the routes that the console looks through, by operation ID. */
export const VIEW_CASES = {
  getStory: afterEvents([{ path: { cusip } }, { path: { cusip: "99000E101" }, status: 404 }]),
  getStatement: afterEvents([
    { path: { participant: "2001" }, query: { date: "2026-03-10", cusip } },
    { path: { participant: "2099" }, status: 404 },
  ]),
  getCycleRecords: afterEvents([
    { path: { function: "STDEPI", date: "2026-03-11" }, query: { event: "deposits/D1" } },
    { path: { function: "DTFMTE", date: "2026-03-10" } },
    { path: { function: "STDEPI", date: "2020-01-02" }, status: 404 },
  ]),
  listEventForms: () => [{}],
  listFaultCodes: () => [{}],
  tryTransmission: () => [{ path: { function: "RTP5" }, body: Buffer.from("no records") }],
};
