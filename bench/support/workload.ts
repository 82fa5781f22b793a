import { closeSync, openSync, writeSync } from "node:fs";
import SftpClient from "ssh2-sftp-client";
import { lines, psw, readReply, trailer } from "../../test/support/records.js";
import { CONTRA, TARGET, tender } from "../../test/support/tenders.js";
import { LOOPBACK } from "./processes.js";
import { expectThat, timed } from "./results.js";

export const PASSWORD = "ALDER1";
export const HOLDING = 100_000_000;

/** Participants from 00002001 up, each with a signon and enough shares for any run. */
export function tenderScenario(participants = 1): { participants: { id: string }[] } & Record<string, unknown> {
  const ids = Array.from({ length: participants }, (_, i) => String(2001 + i).padStart(8, "0"));
  return {
    now: "2026-03-10T10:30:00",
    participants: ids.map((id) => ({ id })),
    signons: ids.map((id) => ({ id, password: PASSWORD })),
    securities: [{ cusip: TARGET }, { cusip: CONTRA }],
    positions: ids.flatMap((participant) =>
      [TARGET, CONTRA].map((cusip) => ({ participant, cusip, quantity: HOLDING })),
    ),
    offers: [{ target: TARGET, contra: CONTRA }],
  };
}

/** A transmission of valid tenders, each with its own reference and quantity. */
export function writeTenders(path: string, count: number): void {
  const file = openSync(path, "w");
  writeSync(file, lines([psw()]));
  let total = 0;
  for (let from = 0; from < count; from += 1000) {
    const details = Array.from({ length: Math.min(1000, count - from) }, (_, i) => {
      total += 1 + (i % 97);
      return tender("VH", 1 + (i % 97), { 13: (from + i).toString(36).toUpperCase() });
    });
    writeSync(file, lines(details));
  }
  writeSync(file, lines([trailer(count, total)]));
  closeSync(file);
}

export async function sftpLogin(port: number, username = "00002001"): Promise<SftpClient> {
  const client = new SftpClient("bench", { error() {}, end() {}, close() {} });
  await client.connect({ host: LOOPBACK, port, username, password: PASSWORD, readyTimeout: 60_000 });
  (client as unknown as { client: { setNoDelay(on: boolean): void } }).client.setNoDelay(true);
  return client;
}

/** The milliseconds from the start of the upload to the end of its reply. */
export async function uploadToReply(port: number, file: string, count: number): Promise<number> {
  const client = await sftpLogin(port);
  const ms = await timed(async () => {
    await client.fastPut(file, "/in/RTP5/tenders");
    const reply = readReply((await client.get("/reply/RTP5/tenders")) as Buffer);
    expectThat(reply.code === " " && reply.valid === count + 1, "every tender to be accepted");
  });
  await client.end();
  return ms;
}
