import { afterEach, expect, test, vi } from "vitest";
import { loadSchedules } from "../../src/calendar/load-schedules.js";
import { hostWith, LENGTHS } from "../support/output.js";

// Opening and close for a cycle of day D: + is the calendar day after D, and N the next business day.
const WINDOWS = {
  DTFRDI: "23:00 N16:00",
  DRIMAS: "+06:00 N16:00",
  TAREST: "21:30 N15:00",
  ELPA: "18:30 N14:00",
  IDMSTR: "19:00",
  ICMFLD: "16:00 N14:30",
  ICMERR: "16:00 N14:30",
  MMIECM: "23:00 N16:30",
  MMIECU: "23:00 N16:30",
  RDCERT: "23:30 N19:30",
  RAMPOS: "00:30 N08:30",
  CMOAD1: "10:00 +06:00",
  CMOADJ: "15:00 N10:00",
  STDEPI: "06:00 16:30",
  DTFLGD: "07:00 16:30",
  STSWTO: "18:00 N14:00",
  IPOCLD: "04:00 17:00",
  DIREDA: "05:00 17:00",
  RAPPFR: "06:00 18:00",
  OFASBL: "02:00 16:00",
  IVRDAY: "12:30",
  IVRDA2: "14:30",
  IVRDA3: "16:40",
  IVREOD: "18:45",
  AIMBIN: "N06:00 N22:00",
  RTP5: "06:00 16:00",
  POR5: "00:00 15:00",
  AMO5: "09:00 22:00",
  MMU5: "06:00 18:00",
};

const KING_DAY = "2026-01-19";
const NO_ID_SYSTEM = ["2026-01-01", "2026-12-25", "2027-01-01"];
const ALL_CLOSED = [
  ...NO_ID_SYSTEM,
  KING_DAY,
  "2026-02-16",
  "2026-05-25",
  "2026-06-19",
  "2026-07-04",
  "2026-09-07",
  "2026-11-26",
];
const BANKS_CLOSED = ["2026-10-12", "2026-11-11"];

const after = (date: string, days = 1) => new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
const weekday = (date: string) => new Date(date).getUTCDay();
const isBusinessDay = (date: string) => weekday(date) % 6 !== 0 && !ALL_CLOSED.includes(date);
const nextBusinessDay = (date: string) => (isBusinessDay(after(date)) ? after(date) : nextBusinessDay(after(date)));

function instant(cycle: string, moment: string) {
  const date = moment[0] === "N" ? nextBusinessDay(cycle) : moment[0] === "+" ? after(cycle) : cycle;
  const wall = `${date}T${moment.slice(-5)}`;
  return Date.parse(`${wall}${wall >= "2026-03-08T02:00" && wall < "2026-11-01T02:00" ? "-04:00" : "-05:00"}`);
}

function isCutOn(name: string, date: string) {
  if (name === "IDMSTR") return weekday(date) !== 6 && !NO_ID_SYSTEM.includes(date);
  if (name === "RAPPFR" && BANKS_CLOSED.includes(date)) return false;
  return isBusinessDay(date) || (name.startsWith("IVR") && date === KING_DAY);
}

const HIDDEN = ALL_CLOSED.filter((date) => date !== KING_DAY).map((date) =>
  [date, after(date)].map((day) => instant(day, "00:00")),
);
const DAYS = Array.from({ length: 378 }, (_, i) => after("2025-12-26", i));

/** Every edge of the function's windows in 2026, and which cycle is open at an instant. */
function expected(name: string) {
  const [opens, closes] = WINDOWS[name].split(" ");
  const cycles = DAYS.filter((date) => isCutOn(name, date)).map((date) => ({
    date,
    from: instant(date, opens),
    to: closes ? instant(date, closes) : Number.POSITIVE_INFINITY,
  }));
  const usualTimes = DAYS.flatMap((date) => [opens, closes ?? opens, "00:00"].map((moment) => instant(date, moment)));
  return {
    edges: usualTimes.filter((at) => at >= instant("2026-01-01", "00:00") && at <= instant("2027-01-04", "00:00")),
    openAt(at: number) {
      const newest = cycles.findLast(({ from }) => from <= at);
      const hidden = name.startsWith("IVR") && HIDDEN.some(([from, to]) => from <= at && at < to);
      return at < newest.to && !hidden ? newest.date : "closed";
    },
  };
}

afterEach(() => vi.unstubAllEnvs());

const JANUARY_OFFSETS = { UTC: 0, "Asia/Kolkata": -330, "America/Los_Angeles": 480 };

function useZone(zone: string) {
  vi.stubEnv("TZ", zone);
  expect(new Date("2026-01-15").getTimezoneOffset()).toBe(JANUARY_OFFSETS[zone]);
}

test.each(Object.keys(JANUARY_OFFSETS))(
  "with TZ=%s, every window has both its edges on every day of a year, with its holidays and both changes of the clocks",
  (zone) => {
    useZone(zone);
    const { timetable } = loadSchedules([]);
    expect([...timetable.specs.keys()].sort()).toEqual(Object.keys(WINDOWS).sort());
    const wrong = [];
    for (const name of Object.keys(WINDOWS)) {
      const { edges, openAt } = expected(name);
      for (const at of edges.flatMap((edge) => [edge - 1, edge])) {
        const { date, opensAt } = timetable.currentOrNext(name, at);
        if ((opensAt <= at ? date : "closed") !== openAt(at)) wrong.push(`${name} ${new Date(at).toISOString()}`);
      }
    }
    expect(wrong).toEqual([]);
  },
);

test.each([
  ["the change to daylight saving", "2026-03-06", "2026-03-10", "America/Los_Angeles"],
  ["the change back", "2026-10-30", "2026-11-03", "Asia/Kolkata"],
  ["Martin Luther King Day", KING_DAY, "2026-01-21", "UTC"],
  ["Good Friday", "2026-04-03", "2026-04-05", "America/Los_Angeles"],
  ["Veterans Day", "2026-11-11", "2026-11-12", "Asia/Kolkata"],
  ["Christmas", "2026-12-25", "2026-12-27", "UTC"],
])("a host gives each file from its opening to its close across %s", async (_, first, end, zone) => {
  useZone(zone);
  const host = await hostWith({ now: first });
  const steps = Object.keys(LENGTHS).flatMap((name) => {
    const { edges, openAt } = expected(name);
    const within = edges.filter((at) => at > instant(first, "00:00") && at <= instant(end, "00:00"));
    return within.flatMap((edge) => [edge - 1000, edge]).map((at) => ({ name, at, cycle: openAt(at) }));
  });
  for (const { name, at, cycle } of steps.sort((a, b) => a.at - b.at)) {
    const { now } = await host.clock.set({ now: new Date(at).toISOString() });
    const got = await host.files.decode(name, { signon: "2001", limit: 0 }).then(
      ({ date }) => date,
      (error) => /closed/.exec(error.message)?.[0],
    );
    expect(`${name} at ${now}: ${got}`).toBe(`${name} at ${now}: ${cycle}`);
  }
});
