// Reads APIBAL and the activity files by the positions in their guides.
import type { RunningHost } from "../../src/index.js";
import { testHost } from "../support/host.js";
import { ACTIVITY_FILES, LENGTHS, PACKED_LENGTHS } from "../support/output.js";
import { ROOT } from "../support/programs.js";
import { at } from "../support/records.js";

export const EVENTS = `${ROOT}/scenarios/events.yaml`;
export const [ALDER, BIRCH, CEDAR, DOGWOOD] = ["00002001", "00002002", "00002003", "00002004"];
export const [ACORN, CONTRA, HAZEL, MAPLE] = ["99000A109", "99000A992", "99000D103", "99000HAB0"];

export const signed = (record: string, position: number, length: number) => {
  const index = "{ABCDEFGHI}JKLMNOPQR".indexOf(at(record, position + length - 1, 1));
  return (Number(at(record, position, length - 1)) * 10 + (index % 10)) * (index < 10 ? 1 : -1);
};

export const hex = (record: string, position: number, length: number) =>
  Buffer.from(at(record, position, length), "latin1").toString("hex");

export const balanceOf = (record: string) => ({
  holding: `${at(record, 96, 4)} ${at(record, 1, 9)}`,
  quantity: signed(record, 47, 13),
});

export const activityOf = (record: string) => ({
  holding: `${at(record, 23, 4)} ${at(record, 30, 9)}`,
  status: at(record, 3, 1),
  type: at(record, 417, 3),
  quantity: signed(record, 457, 13) * (at(record, 544, 1) === "1" ? 1 : -1),
  isAdjustment: at(record, 568, 1) === "1",
});

export function split(name: string, bytes: Buffer) {
  const length = PACKED_LENGTHS[name] ?? LENGTHS[name];
  return Array.from({ length: bytes.length / length }, (_, i) =>
    bytes.toString("latin1", i * length, (i + 1) * length),
  );
}

/** The details of a file that is kept, whether or not it is open. */
export async function kept({ files }: RunningHost, name: string, date: string, signon = "G123") {
  await files.reload({ function: name, date, as: "SPEC0", signon });
  // IVORS comes only with a header, which is as long as a detail.
  const envelope = name.startsWith("IVR") ? "ccf" : "none";
  const records = split(name, await files.bytes("SPEC0", { signon, envelope, encoding: "ascii", framing: "fixed" }));
  return envelope === "ccf" ? records.slice(1) : records;
}

export async function balancesOn(host: RunningHost, date: string, signon?: string) {
  const balances = (await kept(host, "APIBAL", date, signon)).map(balanceOf);
  return new Map(balances.map(({ holding, quantity }) => [holding, quantity]));
}

export async function activityOn(host: RunningHost, date: string, signon?: string) {
  const records = [];
  for (const name of ACTIVITY_FILES) records.push(...(await kept(host, name, date, signon)));
  return records.map(activityOf);
}

/** The balances after the records that were made. */
export function carriedForward(balances: Map<string, number>, activity: ReturnType<typeof activityOf>[]) {
  const next = new Map(balances);
  for (const { holding, status, quantity } of activity) {
    if (status === "M") next.set(holding, (next.get(holding) ?? 0) + quantity);
  }
  return new Map([...next].filter(([, quantity]) => quantity !== 0));
}

/** The parties and securities of the example, with no event. The clock stands at 10:30 on Tuesday 10 March. */
export const QUIET = {
  now: "2026-03-10T10:30",
  participants: [{ id: ALDER }, { id: BIRCH, payingAgent: true }, { id: CEDAR }, { id: DOGWOOD, transferAgent: true }],
  signons: [
    { id: "G0000123", password: "GROUP1", actsFor: [ALDER, BIRCH, CEDAR, DOGWOOD] },
    { id: ALDER, password: "ALDER1" },
  ],
  securities: [
    { cusip: ACORN, fast: true, fastBalance: 900_000, price: "21.40" },
    { cusip: CONTRA, fast: false },
    { cusip: HAZEL, fast: false },
    { cusip: MAPLE, debt: true, increment: 5000, fast: true },
  ],
  positions: [
    { participant: ALDER, cusip: ACORN, quantity: 50_000 },
    { participant: ALDER, cusip: MAPLE, quantity: 300_000 },
    { participant: CEDAR, cusip: MAPLE, quantity: 100_000 },
    { participant: CEDAR, cusip: HAZEL, quantity: 2000 },
  ],
};

export const quietHost = (keys: object = {}) => testHost({ scenario: { ...QUIET, ...keys } });

export async function held({ state }: RunningHost, participant: string, cusip: string) {
  return (await state.list("positions", { participant, cusip }))[0]?.quantity ?? 0;
}
