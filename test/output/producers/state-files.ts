import type { RunningHost } from "../../../src/index.js";
import { SCENARIO, testHost } from "../../support/host.js";
import { linesOf } from "../../support/records.js";

/** Tuesday at 07:00, when Monday night's files are all open. */
export const MORNING = "2026-03-10T07:00:00-04:00";

/** A host with two participants and their signons, and no other state but what is given. */
export function hostWith(state: object, options: object = {}) {
  const { participants, signons } = SCENARIO;
  return testHost({ scenario: { now: MORNING, participants, signons, ...state }, ...options });
}

export async function details(host: RunningHost, name: string, signon = "2001") {
  const response = await fetch(
    `${host.url}/api/files/${name}?signon=${signon}&envelope=none&encoding=ascii&framing=lf`,
  );
  if (response.status !== 200) throw new Error(await response.text());
  return linesOf(Buffer.from(await response.arrayBuffer()));
}

export function call(host: RunningHost, path: string, body: unknown) {
  const headers = { "content-type": "application/json" };
  return fetch(`${host.url}/api/${path}`, { method: "POST", headers, body: JSON.stringify(body) });
}

async function succeed(request: Promise<Response>) {
  const response = await request;
  const text = await response.text();
  if (!response.ok) throw new Error(text);
}

export const put = (host: RunningHost, collection: string, rows: object[]) =>
  succeed(call(host, `state/${collection}`, rows));

export const nextDay = (host: RunningHost) => succeed(call(host, "clock/advance", { businessDays: 1 }));

/** The standard header of an output record. */
export const outputHeader = (recordType: string) => ({ 1: `*P${recordType}0101` });
