import { expect, test } from "vitest";
import { send } from "../support/host.js";
import { digits, transmission } from "../support/records.js";
import { tender } from "../support/tenders.js";
import { ACORN, ALDER, CONTRA, HAZEL, held, kept, MAPLE, QUIET, quietHost } from "./files.js";

const OFFER = { target: ACORN, contra: CONTRA, end: "T+1", coverEnd: "T+2" };

/** A host on which these tenders have been made. */
function tendered(
  offer: object,
  tenders: object[],
  inContra = tenders.reduce((sum, { quantity }) => sum + quantity, 0),
) {
  const { target } = { ...OFFER, ...offer };
  return quietHost({
    offers: [{ ...OFFER, ...offer }],
    positions: [...QUIET.positions, { participant: ALDER, cusip: CONTRA, quantity: inContra }],
    instructions: tenders.map((row, i) => ({
      id: `V${digits(i + 1, 13)}`,
      kind: "voi",
      participant: ALDER,
      target,
      ...row,
    })),
    certificates: [{ participant: ALDER, cusip: ACORN, number: "C1", quantity: 1, from: "T-9" }],
  });
}

const outcomes = async (host) =>
  (await host.state.list("instructions")).map(({ status, taken }) => `${status} ${taken}`);

test("a payment treats each tender by its own terms", async () => {
  const payment = { date: "T+3", price: "22.50", proration: "62.5" };
  const host = await tendered({ payment }, [
    { quantity: 1001 },
    { quantity: 99, oddLot: true },
    { quantity: 1000, conditionalQuantity: 700 },
    { quantity: 1000, conditionalQuantity: 625 },
    { quantity: 80, bidPrice: "22.75", oddLot: true },
    { quantity: 80, bidPrice: "22.5" },
    { quantity: 500, remaining: 0 },
  ]);
  await host.clock.advance({ businessDays: 4 });
  expect(await outcomes(host)).toEqual([
    "paid 625",
    "paid 99",
    "returned 0",
    "paid 625",
    "returned 0",
    "paid 50",
    "undefined undefined",
  ]);
  expect(await held(host, ALDER, ACORN)).toBe(50_000 + 376 + 1000 + 375 + 80 + 30);
  const paid = (await host.postings.list()).filter(({ type }) => type === "097").map(({ amount }) => amount);
  expect(paid).toEqual(["14062.50", "2227.50", "14062.50", "1125.00"]);
  expect([(await kept(host, "RAMPOS", "T-1")).length, (await kept(host, "RAMPOS", "T")).length]).toEqual([1, 0]);
});

test("a bond is prorated in whole denominations, and can be paid in another security", async () => {
  const payment = { date: "T+3", security: HAZEL, rate: "0.0333", proration: 60 };
  const host = await tendered({ target: MAPLE, payment }, [{ quantity: 45_000 }]);
  await host.clock.advance({ businessDays: 3 });
  expect([await outcomes(host), await held(host, ALDER, HAZEL), await held(host, ALDER, MAPLE)]).toEqual([
    ["paid 25000"],
    832,
    320_000,
  ]);
});

test("a tender whose shares have left the contra is dropped, and the others are paid", async () => {
  const host = await tendered({ payment: { date: "T+3", price: 1 } }, [{ quantity: 500 }, { quantity: 100 }], 300);
  await host.clock.advance({ businessDays: 3 });
  expect(await outcomes(host)).toEqual(["undefined undefined", "paid 100"]);
  expect((await host.journal.list({ kind: "event" }))[0].summary).toContain(
    "Dropped: 1 tender, the first V0000000000001",
  );
});

test("a cancellation returns every tender, takes the place of the payment, and refuses new records", async () => {
  const offer = { ...OFFER, payment: { date: "T+3", price: 1 } };
  const host = await tendered(offer, [{ quantity: 500 }]);
  await host.state.put("offers", { ...offer, cancelled: "T" });
  expect((await send(host, transmission([tender()]))).invalid).toBe(1);
  await expect(host.state.put("offers", offer)).rejects.toMatchObject({ kind: "conflict" });
  await host.clock.advance({ businessDays: 4 });
  expect([await outcomes(host), await held(host, ALDER, ACORN), await held(host, ALDER, CONTRA)]).toEqual([
    ["returned 0"],
    50_500,
    0,
  ]);
});

test("a payment cannot come before the last day for covers has passed", async () => {
  await expect(tendered({ payment: { date: "T+2", price: 1 } }, [])).rejects.toThrow(
    "offers[0].payment.date: 2026-03-12 is not after 2026-03-12",
  );
});

test("an uncovered protect expires after its last day, unless the offer is extended", async () => {
  const host = await tendered({}, [{ quantity: 500 }]);
  await send(host, transmission([tender("PH", 700)]));
  const statuses = async () => (await host.state.list("instructions")).map(({ status }) => status);
  await host.clock.set({ now: "2026-03-12T23:59" });
  expect(await statuses()).toEqual([undefined, undefined]);
  await host.clock.set({ now: "2026-03-13T10:00" });
  expect([await statuses(), await host.postings.list()]).toEqual([["expired", undefined], []]);
  await host.state.put("offers", { ...OFFER, end: "T+5", coverEnd: "T+6" });
  expect(await statuses()).toEqual([undefined, undefined]);
});
