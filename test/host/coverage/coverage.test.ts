import { describe, expect, test } from "vitest";
import type { RunningHost } from "../../../src/index.js";
import { NOW, post, SCENARIO, send, testHost } from "../../support/host.js";
import { loggedOn, messagesOf } from "../../support/mdh.js";
import { AGENT, AGENT_SCENARIO, failingUpdate } from "../../support/money-market.js";
import { fileBytes, hostWith } from "../../support/output.js";
import { ccfsim } from "../../support/programs.js";
import { at, ebcdic, fixed, transmission } from "../../support/records.js";
import { sftpTo } from "../../support/sftp.js";
import { tender } from "../../support/tenders.js";
import { richFunctions } from "../../tools/samples/rich-function.js";

const KINDS = ["layouts", "codes", "errors", "cf2errs", "ccfsumCodes", "faults"];

const rows = [
  { for: "2001", kind: "O" },
  { for: "2002", kind: "A" },
];
const withRows = async () => atTime(await hostWith({ records: { CMOADJ: rows } }), "15:30");

async function atTime(host: RunningHost, time: string) {
  await host.clock.set({ now: `2026-03-10T${time}` });
  return host;
}

const reportOf = async (host: { url: string }, method = "GET") =>
  (await fetch(`${host.url}/api/coverage`, { method })).json();

/** Clears the coverage, and gives a way to list what has been met since. */
async function watch(host: { url: string }) {
  const possible = (await reportOf(host, "DELETE")).functions;
  return async () => {
    const { functions } = await reportOf(host);
    const used = functions.flatMap((now, i) => {
      const metOf = (kind: string) => possible[i][kind].notMet.filter((name) => !now[kind].notMet.includes(name));
      const kinds = KINDS.filter((kind) => now[kind]?.met > 0).map((kind) => [kind, metOf(kind)]);
      return now.met > 0 ? [[now.function, Object.fromEntries(kinds)]] : [];
    });
    return Object.fromEntries(used);
  };
}

test("a scripted run meets exactly what it sent and got, and that outlasts a reset until it is cleared", async () => {
  const host = await testHost();
  const met = await watch(host);
  await send(host, transmission([tender()]));
  await send(host, transmission([tender("PH")]));
  await host.reset();
  await post(host, ebcdic(fixed(transmission([tender("ZZ")]), 234)));
  host.faults.add({ match: { function: "RTP1" }, times: 1, effect: { recordError: "GAAA9ABB" } });
  host.faults.add({ match: { function: "RTP5" }, effect: { cf2err: "110" } });
  await (await loggedOn(host)).submit("RTP1", [tender("VH", 1, { 2: "T" })]);
  await host.reset();
  const codes = [
    ...["testOrProduction=P", "testOrProduction=T", "suffix=01", "version=01", "functionType=VH", "activity=52"],
    ...["transactionType=V", "acknowledgment=A", "oddLot=", ...[1, 2, 3, 4, 5, 6].map((n) => `condition${n}=`)],
  ].map((code) => `tender.${code}`);
  const { RTP5, ...others } = await met();
  expect({ ...RTP5, codes: RTP5.codes.toSorted(), errors: RTP5.errors.toSorted(), others }).toEqual({
    layouts: ["tender"],
    codes: codes.toSorted(),
    errors: ["EAA79AAE", "GAAA9ABB"],
    cf2errs: ["111"],
    ccfsumCodes: ["blank", "X"],
    faults: ["recordError"],
    others: {},
  });
  expect(await reportOf(host, "DELETE")).toMatchObject({ met: 0, percent: 0 });
  await send(host, transmission([tender()]));
  expect((await met()).RTP5.codes).toContain("tender.functionType=VH");
});

test("only the errors that a reply has room for are met, wherever in a long file they come", async () => {
  const host = await testHost();
  const met = await watch(host);
  const many = Array.from({ length: 2400 }, (_, i) => (i % 2 === 0 ? tender("ZZ") : tender("VH", 1)));
  const worst = tender("VH", 1, { 2: "X", 9: "0909", 29: "??", 34: "?????????", 68: "?", 138: "?" });
  const { areas } = await send(
    host,
    transmission([...many, worst])
      .slice(0, -1)
      .concat(transmission([]).slice(1)),
  );
  const shown = new Set(areas.flatMap((area) => area.match(/.{8}/g)));
  expect((await host.journal.list()).at(-1)?.errorCount).toBeGreaterThan(1206);
  expect(new Set((await met()).RTP5.errors)).toEqual(shown);
});

describe("an output file", () => {
  test("counts for the signon's own records, once it is collected whole", async () => {
    const host = await withRows();
    const met = await watch(host);
    const client = await sftpTo(host);
    await client.list("/out");
    await fileBytes(host, "CMOADJ", "peek=true");
    for (const effect of [{ cutShort: 1 }, { wrongCount: 9 }, { drop: "after-commit" }] as const) {
      host.faults.add({ times: 1, effect });
      await fileBytes(host, "CMOADJ").catch(() => {});
    }
    expect(await met()).toEqual({ CMOADJ: { faults: ["cutShort", "wrongCount", "drop"] } });
    await client.get("/out/CMOADJ");
    await host.reset();
    await atTime(host, "15:30");
    expect((await met()).CMOADJ).toMatchObject({
      layouts: ["adjustment"],
      codes: ["adjustment.funds=S", "adjustment.kind=O"],
    });
    await fileBytes(host, "CMOADJ", "", "2002");
    expect((await met()).CMOADJ.codes).toHaveLength(3);
    await reportOf(host, "DELETE");
    await fileBytes(host, "CMOADJ", "", "2002");
    expect((await met()).CMOADJ.codes).toEqual(["adjustment.funds=S", "adjustment.kind=A"]);
  });

  test("counts a code only in a record that has its field", async () => {
    const records = { RICH: [{ layout: "lists", form: "A", words: "   D", legs: [] }] };
    const host = await atTime(
      await hostWith({ now: "2026-03-10T05:00", records }, { functions: richFunctions() }),
      "10:00",
    );
    const met = await watch(host);
    await fileBytes(host, "RICH", "encoding=cp037");
    expect(await met()).toEqual({ RICH: { layouts: ["lists"], codes: ["lists.form=A"] } });
  });

  test("is met in full through its samples, for every function", async () => {
    const host = await testHost({ functions: richFunctions() });
    const outputs = host.functions.list().filter(({ direction }) => direction === "output");
    for (const { name } of outputs.toSorted((a, b) => Date.parse(a.opensAt) - Date.parse(b.opensAt))) {
      const { open, opensAt } = host.functions.get(name);
      if (!open) await host.clock.set({ now: opensAt });
      const hasCodes = (await reportOf(host)).functions.find((each) => each.function === name).codes.possible > 0;
      host.faults.add({ match: { function: name }, effect: { sample: hasCodes ? "codes" : "layouts" } });
      await fileBytes(host, name);
    }
    const reports = (await reportOf(host)).functions.filter(({ direction }) => direction === "output");
    expect(reports).toHaveLength(outputs.length);
    expect(reports.flatMap(({ layouts, codes }) => [...layouts.notMet, ...codes.notMet])).toEqual([]);
  }, 60_000);
});

describe("the mailbox", () => {
  test("gives a failed transaction's errors when it is read, and not before", async () => {
    const host = await testHost({ scenario: AGENT_SCENARIO });
    const met = await watch(host);
    const line = await loggedOn(host, AGENT);
    await line.submit("MMU1", failingUpdate(1));
    expect((await met()).MMU5.errors).toBeUndefined();
    await line.mailbox();
    const [{ errors }] = await host.mailbox("2002");
    expect(errors).not.toEqual([]);
    expect(new Set((await met()).MMU5.errors)).toEqual(
      new Set(errors.map((error) => error.fieldCode + error.errorCode)),
    );
  });

  test("counts RAPPFR's records", async () => {
    const host = await atTime(
      await hostWith({ now: "2026-03-10T05:00", records: { RAPPFR: [{ for: "2001" }] } }),
      "10:00",
    );
    const met = await watch(host);
    expect(at(messagesOf(...(await (await loggedOn(host)).mailbox()))[0], 1, 200)).toContain("RAPPFR");
    expect((await met()).RAPPFR.layouts).toHaveLength(1);
  });
});

test("what an exercise starts with was met by no client", async () => {
  const exercise = { title: "T", summary: "S", briefing: "B", signon: "2001", hints: ["H"] };
  const sent = [{ function: "RTP5", rows: [{ functionType: "VH" }] }];
  const goals = [{ text: "G", clock: { from: NOW } }];
  const host = await testHost({ scenario: { ...SCENARIO, exercise: { ...exercise, sent, goals } } });
  expect(await host.journal.list()).toHaveLength(1);
  expect((await reportOf(host)).met).toBe(0);
});

test("a server adds up its sandboxes, which stay apart, and keeps what a cleared or deleted one met", async () => {
  const server = await withRows();
  const collecting = async (signon: string) => {
    const sandbox = await atTime(await server.sandboxes.create(), "15:30");
    await fileBytes(sandbox, "CMOADJ", "", signon);
    return sandbox;
  };
  const notMet = async (host: { url: string }) =>
    (await reportOf(host)).functions.find((each) => each.function === "CMOADJ").codes.notMet;
  const [first, second] = [await collecting("2001"), await collecting("2002")];
  await first.stop();
  expect([await notMet(second), await notMet(server)]).toEqual([["adjustment.kind=O"], []]);
  await reportOf(second, "DELETE");
  expect([(await notMet(second)).length, await notMet(server)]).toEqual([3, []]);
  const third = await collecting("2001");
  await reportOf(server, "DELETE");
  expect([(await notMet(third)).length, (await notMet(server)).length]).toEqual([3, 3]);
});

test("ccfsim coverage fails under --min, and refuses what it would have to ignore", async () => {
  const host = await testHost({ now: "2026-03-10T15:30" });
  const coverage = (...flags: string[]) => ccfsim(["coverage", "--url", host.url, ...flags]);
  host.faults.add({ effect: { sample: "codes" } });
  await fileBytes(host, "CMOADJ");
  expect(await coverage("--function", "cmoadj", "--min", "45.45")).toMatchObject({
    status: 0,
    stdout: `CMOADJ: 45.4%, 5 of 11
Layouts: 1 of 1
Codes: 3 of 3
Faults: 1 of 7. Not met:
  late missing cutShort wrongCount delayMs drop
`,
  });
  expect(await coverage("--function", "CMOADJ", "--min", "46")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("under the 46%"),
  });
  for (const flags of [
    ["--min", "5"],
    ["--clear", "--function", "CMOADJ"],
    ["--function", "CMOADX"],
  ]) {
    expect((await coverage(...flags)).status).toBe(2);
  }
  await coverage("--clear");
  expect((await coverage()).stdout).toBe("No client has met any function yet.\n");
}, 60_000);
