// Fetches generated files over HTTP and reads them by the positions in DTC's guides.

import { testHost } from "../../support/host.js";
import { at } from "../../support/records.js";

/** Each file's record length, and a time of day at which that day's file is open. */
export const FILES = {
  OFASBL: [142, "10:00"],
  IPOCLD: [168, "10:00"],
  DIREDA: [75, "10:00"],
  RAPPFR: [290, "10:00"],
  STDEPI: [388, "10:00"],
  DTFLGD: [100, "10:00"],
  CMOAD1: [240, "10:00"],
  CMOADJ: [240, "23:45"],
  IVRDAY: [500, "23:45"],
  IVRDA2: [500, "23:45"],
  IVRDA3: [500, "23:45"],
  IVREOD: [500, "23:45"],
  STSWTO: [80, "23:45"],
  IDMSTR: [300, "23:45"],
  TAREST: [309, "23:45"],
  RDCERT: [305, "23:45"],
} as const;
export type Name = keyof typeof FILES;
export const NAMES = Object.keys(FILES) as Name[];

export const PARTICIPANTS = ["00002001", "00002002", "00002003", "50001207"];
export const BONDS = ["99000BAA5", "99000HAB0", "99000JAC4"];
export const SHARES = ["99000A109", "99000D103", "99000F108"];
export const CONTRA = "99000B990";

export const BUSY = {
  participants: PARTICIPANTS.map((id, i) => ({ id, name: `ALDER ${i}`, payingAgent: i % 2 === 1 })),
  signons: [{ id: "G0000123", password: "GROUP1", actsFor: PARTICIPANTS }],
  securities: [
    ...BONDS.map((cusip) => ({ cusip, description: "BEECH BOND", debt: true, minimum: 25_000, increment: 5000 })),
    ...SHARES.map((cusip) => ({ cusip, description: "ACORN COM" })),
    { cusip: CONTRA },
  ],
  offers: [{ target: BONDS[0], contra: CONTRA, start: "T-5", end: "T+10" }],
  generate: { seed: 7, perDay: 40 },
};

/** Weekdays from Monday 2026-05-11, without Memorial Day and Juneteenth. */
export const DAYS = Array.from({ length: 42 }, (_, i) => new Date(Date.UTC(2026, 4, 11 + i)))
  .filter((day) => day.getUTCDay() % 6 !== 0)
  .map((day) => day.toISOString().slice(0, 10))
  .filter((day) => day !== "2026-05-25" && day !== "2026-06-19");
export const FIRST_DAY = "2026-05-11";

/** A host on the morning of the first day. */
export async function filesOf(scenario: object | undefined, now = `${FIRST_DAY}T09:00:00`) {
  const host = await testHost({ scenario, now });
  const call = async (path: string, method = "GET", body?: object) => {
    const json = body && { body: JSON.stringify(body), headers: { "content-type": "application/json" } };
    const response = await fetch(`${host.url}/api/${path}`, { method, ...json });
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return Buffer.from(await response.arrayBuffer()).toString("latin1");
  };
  const goTo = (day: string, time: string) => call("clock", "PUT", { now: `${day}T${time}:00-04:00` });
  /** The details of the file that is open now. */
  const open = async (name: Name, signon = "G123") => {
    const [length] = FILES[name];
    const text = await call(`files/${name}?signon=${signon}&envelope=ccf&framing=fixed&encoding=ascii`);
    if (text.length % length !== 0) throw new Error(`${name} is not made of ${length}-byte records`);
    return Array.from({ length: text.length / length - 1 }, (_, i) => at(text, (i + 1) * length + 1, length));
  };
  const on = async (day: string, name: Name, signon?: string) => {
    await goTo(day, FILES[name][1]);
    return open(name, signon);
  };
  /** All sixteen files of one day. */
  const allOn = async (day: string, signon?: string) => {
    const files = {} as Record<Name, string[]>;
    for (const name of NAMES) files[name] = await on(day, name, signon);
    return files;
  };
  return { call, goTo, open, on, allOn };
}

/** One file on each of the days, with everyone's rows. */
export async function daily(name: Name, days = DAYS, scenario: object = BUSY) {
  const { on } = await filesOf(scenario);
  const files: { day: string; records: string[] }[] = [];
  for (const day of days) files.push({ day, records: await on(day, name) });
  return files;
}

export const recordsOf = (files: { records: string[] }[]) => files.flatMap(({ records }) => records);

/** The different contents of one field, sorted. */
export const seen = (records: string[], position: number, length: number) =>
  [...new Set(records.map((record) => at(record, position, length)))].sort();

/** All the digits of an unsigned field, without its point. */
export function units(record: string, position: number, length: number) {
  const text = at(record, position, length);
  if (!/^\d+(\.\d+)?$/.test(text)) throw new Error(`${JSON.stringify(text)} at ${position} is not a number`);
  return BigInt(text.replace(".", ""));
}

export function signed(record: string, position: number, length: number) {
  const index = "{ABCDEFGHI}JKLMNOPQR".indexOf(at(record, position + length - 1, 1));
  if (index < 0) throw new Error(`${at(record, position, length)} at ${position} has no sign`);
  return (units(record, position, length - 1) * 10n + BigInt(index % 10)) * (index < 10 ? 1n : -1n);
}

/** A date as ISO text, which must be a real day. */
export function dateAt(record: string, position: number, picture: string) {
  const part = (token: string) => at(record, position + picture.indexOf(token), 2);
  const date = `${picture.includes("cc") ? part("cc") : "20"}${part("yy")}-${part("mm")}-${part("dd")}`;
  if (new Date(date).toISOString().slice(0, 10) !== date) throw new Error(`${date} at ${position} is no date`);
  return date;
}

export const inOrder = (...dates: string[]) => dates.join() === dates.toSorted().join();
