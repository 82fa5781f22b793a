// What a client does around a crash, and everything that it can see afterwards.
import { createHash } from "node:crypto";
import { expect } from "vitest";
import { areasOf, dial, verdict } from "../support/mdh.js";
import { digits, lines, transmission } from "../support/records.js";
import { sftpTo } from "../support/sftp.js";
import { TARGET, tender } from "../support/tenders.js";
import { call } from "./requests.js";

export type Reachable = { url: string; ports: { sftp: number; mdh: number } };

export interface Step {
  /** Connects. `act` resolves when the host has acknowledged, and `finish` does what a client does next. */
  open(host: Reachable): Promise<{ act(): Promise<unknown>; finish(): Promise<unknown> }>;
}

/** Every seventh is rejected, so that a reply has more than its summary. */
const details = (count: number) => Array.from({ length: count }, (_, i) => tender(i % 7 === 6 ? "XX" : "VH", i + 1));

export const uploadOf = (number: number, size: number) =>
  lines(transmission(details(size), { id: (number % 999) + 1 }));

export const STEPS = {
  upload: (number: number, size: number): Step => ({
    async open(host) {
      const client = await sftpTo(host);
      return { act: () => client.put(uploadOf(number, size), `/in/RTP5/${number}.txt`), finish: () => client.end() };
    },
  }),

  block: (_number: number, size: number): Step => ({
    async open(host) {
      const line = await dial(host);
      await line.logOn();
      expect(verdict(await line.ask(line.request("RTP1")))).toBe("04 A");
      const records = details(blockSize(size));
      return {
        act: async () => expect(areasOf(await line.ask(line.input("RTP1", records)))).toHaveLength(records.length),
        finish: () => line.send(line.end("RTP1"), line.logoff()).then(() => line.closed),
      };
    },
  }),

  // The new participant makes each day's files differ, and listing the files makes the host produce them.
  jump: (number: number, size: number): Step => ({
    async open(host) {
      await call(host, "POST /api/state/participants", { id: String(3000 + number), name: `OAK ${number}` });
      const advance = () => call(host, "POST /api/clock/advance", { businessDays: (size % 3) + 1 });
      return {
        act: async () => expect((await advance()).status).toBe(200),
        finish: () => call(host, "GET /api/files?signon=2001"),
      };
    },
  }),

  // One move of the clock carries out deposits and withdrawals, and pays an offer with as many tenders.
  events: (number: number, size: number): Step => ({
    async open(host) {
      const put = async (collection: string, rows: object[]) =>
        expect((await call(host, `POST /api/state/${collection}`, rows)).status).toBe(200);
      const each = (row: (i: number) => object) => Array.from({ length: size }, (_, i) => row(i + 1));
      const own = { participant: "2001", cusip: TARGET, quantity: 10, date: "T+1" };
      const [target, contra, sequence] = ["99000D103", "99000D996", number + 1];
      await put("securities", [{ cusip: target }, { cusip: contra }]);
      await put("positions", [{ participant: "2001", cusip: contra, quantity: 100 * size }]);
      await put("offers", [{ target, contra, sequence, payment: { date: "T+1", price: "20", proration: 60 } }]);
      const tendered = { kind: "voi", participant: "2001", target, sequence, quantity: 100 };
      await put(
        "instructions",
        each((i) => ({ ...tendered, id: `V${digits(sequence, 4)}${digits(i, 9)}` })),
      );
      await put(
        "deposits",
        each((i) => ({ ...own, reference: `D${number}-${i}`, cleared: "T+1" })),
      );
      await put(
        "withdrawals",
        each((i) => ({ ...own, reference: `W${number}-${i}`, quantity: 3 })),
      );
      return {
        act: async () => expect((await call(host, "POST /api/clock/advance", { businessDays: 1 })).status).toBe(200),
        finish: async () => {},
      };
    },
  }),
};

export const blockSize = (size: number) => (size % 10) + 1;

const digest = (bytes: Buffer | string) => createHash("sha256").update(bytes).digest("hex");
const numberOf = ({ name }: { name: string }) => Number.parseInt(name, 10);

export async function observe(host: Reachable) {
  const { now, positions, instructions, ...rest } = (await call(host, "GET /api/scenario")).json;
  const files: Record<string, string> = {};
  for (const { name, date } of (await call(host, "GET /api/files?signon=2001")).json.files) {
    files[`${name} ${date}`] = digest((await call(host, `GET /api/files/${name}?signon=2001`)).bytes);
  }
  const client = await sftpTo(host);
  const listed = (await client.list("/reply/RTP5")).sort((a, b) => numberOf(a) - numberOf(b));
  const newest = listed.slice(-4).map(async ({ name }) => digest((await client.get(`/reply/RTP5/${name}`)) as Buffer));
  const replies = { listed: listed.map(({ name, size }) => `${name} ${size}`), newest: await Promise.all(newest) };
  await client.end();
  const { entries } = (await call(host, "GET /api/journal?outcome=partial&last=10")).json;
  const accepted = (await call(host, "GET /api/journal?outcome=accepted&function=RTP1&limit=20000")).json.entries;
  const smallFiles = (await call(host, "GET /api/journal?outcome=accepted&function=RTP5&last=10")).json.entries;
  const journal = [...entries, ...accepted, ...smallFiles]
    .filter(({ effects }) => effects.length > 0)
    .map(({ at, name, summary, effects }) => `${at} ${name} ${summary} ${digest(JSON.stringify(effects))}`);
  const state = { instructions: [instructions.length, digest(JSON.stringify(instructions))], rest };
  return { now, positions, state, files, replies, journal };
}
