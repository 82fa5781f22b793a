import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { post } from "../support/host.js";
import { dial } from "../support/mdh.js";
import { ROOT } from "../support/programs.js";
import { ebcdic, fixed, lines, transmission } from "../support/records.js";
import { exchange, sftpTo } from "../support/sftp.js";
import { tender } from "../support/tenders.js";
import { drop, follow, press, see } from "./browser.js";

type Served = { url: string; ports: { sftp: number; mdh: number } };

export const example = (name: string) => readFileSync(join(ROOT, "examples", name));

/** Gives the demo some traffic at every door, in journal entries 1 to 3 and on. */
export async function addTraffic(host: Served) {
  const faulty = tender("VH", 90_000, { 13: "REF003", 148: "N", 155: "CLIENT ORDER 47" });
  const file = lines(transmission([tender("VH", 1000, { 13: "REF001" }), tender("PH", 500, { 13: "REF002" }), faulty]));
  await exchange(await sftpTo(host), file, "RTP5", "tenders-0310.txt");
  await post(host, ebcdic(fixed(transmission([tender("VH", 5, { 68: "00000O005" })], { id: 2 }), 234)));
  await post(host, example("mmu5-faulty.txt"), "MMU5?signon=2002");
  const line = await dial(host);
  await line.logOn();
  await line.submit("RTP1", [tender("VH", 10), tender("VH", 10, { 29: "99" })]);
  await line.ask(line.logoff());
  await post(host, lines(transmission([tender()], { password: "WRONG" })));
  const fault = { match: { function: "AMO5" }, times: 2, effect: { cf2err: "110" } };
  await fetch(`${host.url}/api/faults`, { method: "POST", body: JSON.stringify(fault) });
}

const movement = { participant: "2001", cusip: "99000A109", quantity: 80 };

/** Events with steps that are done, pending and dropped. */
export async function addEvents(host: Served) {
  const put = (name: string, row: object) =>
    fetch(`${host.url}/api/state/${name}`, { method: "POST", body: JSON.stringify(row) });
  await put("deposits", { ...movement, reference: "DEP1", legal: true, date: "T-2", rejected: "T+1" });
  await put("deposits", { ...movement, reference: "DEP2", quantity: 700, date: "T", cleared: "T+2" });
  await put("withdrawals", { ...movement, reference: "WT1", quantity: 90_000, date: "T" });
}

const visit = (path: string, text: string | RegExp) => async (page: Page) => {
  await page.evaluate((hash) => location.assign(hash), `#/${path}`);
  await see(page, text);
};
const steps =
  (...all: ((page: Page) => Promise<unknown>)[]) =>
  async (page: Page) => {
    for (const step of all) await step(page);
  };

/** Every view, in the order of one tour. */
export const SCENES: Record<string, (page: Page) => Promise<void>> = {
  today: steps(visit("today", "Open until 16:00"), (page) => see(page, "sftp -P")),
  journal: visit("journal", "tenders-0310.txt"),
  conversation: steps(
    (page) => follow(page, /^Conversation/),
    (page) => see(page, "Block 91"),
  ),
  block: steps(
    (page) => follow(page, /Block 05/),
    (page) => see(page, "GACA 9AAE"),
  ),
  "inspector-start": visit("inspector", "tenders-0310.txt"),
  inspector: steps(visit("inspector/1", "Request record 4"), (page) => see(page, "CCFSUM")),
  hex: visit("inspector/2?part=reply&record=2&view=hex", "Reply record 2"),
  "dropped-file": steps(
    (page) => drop(page, "drafts.txt", example("mmu5-faulty.txt")),
    (page) => see(page, "Fix:"),
  ),
  trial: steps(
    (page) =>
      drop(page, "tenders.txt", Buffer.from(example("rtp5-faulty.txt").toString().replace("RTP5  001", "RTP5  009"))),
    (page) => see(page, "3 details pass"),
    (page) => press(page, "Check against the host"),
    (page) => see(page, "Nothing was applied"),
  ),
  compose: steps(
    visit("inspector/1", "Request record 4"),
    (page) => press(page, "Correct in Compose"),
    (page) => press(page, "Send 1 record"),
    (page) => see(page, "Open in the inspector"),
  ),
  files: visit("files", "Ready to collect"),
  "file-records": visit("files/DTFLGD", "Inspect the bytes"),
  mailbox: visit("files/mailbox?signon=00002002", "Fix:"),
  state: visit("state/offers", "99000B990"),
  payment: steps(
    (page) => press(page, "Pay offer 1 for 99000A109"),
    (page) => press(page, "Pay"),
    (page) => see(page, "or security is required"),
  ),
  events: visit("events/deposits", "Rejected by"),
  "event-form": steps(
    visit("events/redemptions?new=true", "A new redemption"),
    (page) => press(page, "Add the redemption"),
    (page) => see(page, "is required"),
  ),
  story: visit("ledger?cusip=99000A109", "Deposit DEP2"),
  statement: visit("ledger/statement?participant=00002001", "Tender or return"),
  "kept-records": visit("ledger/records?file=STDEPI&date=2026-03-09", "for all signons together"),
  "one-record": visit("ledger/records?file=APIBAL&date=2026-03-09&participant=2001&cusip=99000A109", "1 record about"),
  "empty-file": visit("files/RAPPFR", "Others got"),
  terms: visit("terms", "Mainframe Dual Host"),
  faults: visit("faults", "CF2ERR code: 110"),
  coverage: visit("coverage", "CCFSUM codes"),
  "no-class-here": visit("class", "This sandbox is in no class"),
  confirmation: steps(
    visit("exercises", "Repair a rejected tender"),
    (page) => press(page, "Start: Repair a rejected tender"),
    (page) => see(page, "replaces the host's state"),
  ),
  exercises: steps(
    (page) => press(page, "Start"),
    (page) => press(page, "Show a hint"),
  ),
  "no-faults": steps(visit("faults", "No faults"), (page) => see(page, "not met")),
  lost: steps(
    visit("today", "Next cutoff: ATOP II"),
    (page) => press(page, "Next cutoff"),
    (page) => see(page, "can no longer be won"),
    visit("state/offers", "Activity 52"),
  ),
};
