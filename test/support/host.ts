import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { type RunningHost, type StartOptions, startHost } from "../../src/index.js";
import { lines, readReply } from "./records.js";
import { CONTRA, TARGET } from "./tenders.js";

/** A Tuesday. */
export const NOW = "2026-03-10T10:30:00-04:00";

export const SCENARIO = {
  now: NOW,
  participants: [
    { id: "00002001", name: "ALDER SEC" },
    { id: "00002002", name: "BIRCH BANK", payingAgent: true },
  ],
  signons: [
    { id: "00002001", password: "ALDER1" },
    { id: "00002002", password: "BIRCH1" },
  ],
  securities: [{ cusip: TARGET }, { cusip: CONTRA }],
  positions: [{ participant: "00002001", cusip: TARGET, quantity: 50_000 }],
  offers: [{ target: TARGET, contra: CONTRA, start: "T-5", end: "T+10" }],
};

/** A host that stops when the test ends. */
export async function testHost(options: StartOptions = {}) {
  const host = await startHost({ scenario: SCENARIO, ...options });
  onTestFinished(() => host.stop());
  return host;
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "ccfsim-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

type Reachable = Pick<RunningHost, "url">;

export async function post(host: Reachable, file: Buffer, path = "RTP5?signon=2001") {
  const response = await fetch(`${host.url}/api/transmissions/${path}`, { method: "POST", body: file });
  if (response.status !== 200) throw new Error(await response.text());
  return Buffer.from(await response.arrayBuffer());
}

/** Sends records as lines over HTTP, and reads the reply. */
export async function send(host: Reachable, records: string[], path = "RTP5?signon=2001", recordLength = 234) {
  return readReply(await post(host, lines(records), path), recordLength);
}

export async function position(host: Reachable, cusip: string, participant = "00002001") {
  const rows = await (await fetch(`${host.url}/api/state/positions?cusip=${cusip}&participant=${participant}`)).json();
  return rows[0]?.quantity ?? 0;
}

export async function lastEntry(host: Reachable) {
  return (await (await fetch(`${host.url}/api/journal?last=1`)).json()).entries[0];
}
