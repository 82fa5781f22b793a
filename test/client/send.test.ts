import { readdirSync } from "node:fs";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { position, send, testHost } from "../support/host.js";
import { ebcdic, fixed, lines, psw, rdw, readReply, trailer, transmission } from "../support/records.js";
import { TARGET, tender } from "../support/tenders.js";
import { clientOf, csvOf, ROW } from "./rows.js";

const MASKED = transmission([tender()], { password: "******", id: 7 });

test.each([
  [{}, lines(MASKED)],
  [{ framing: "crlf" }, lines(MASKED, "\r\n")],
  [{ encoding: "cp037", framing: "fixed" }, ebcdic(fixed(MASKED, 234))],
  [{ encoding: "cp1047", framing: "rdw" }, rdw(MASKED.map(ebcdic))],
])("a row goes out between a PSW and a trailer, with %j", async (form, expected) => {
  const host = await testHost();
  expect(await clientOf(host).send("RTP5", [ROW], { id: 7, ...form })).toMatchObject({
    outcome: "accepted",
    accepted: 1,
  });
  expect(await host.journal.bytes(1, "request")).toEqual(expected);
  expect(await position(host, TARGET)).toBe(49_900);
});

test("a reject is traced to its row of a spreadsheet, with field, columns, value and fix", async () => {
  const host = await testHost();
  const csv = `Tenders for Tuesday\n${csvOf(ROW, { ...ROW, quantity: 60_000 }, { ...ROW, activity: "99" })}`;
  const result = await clientOf(host).send("RTP5", csv);
  expect(result).toMatchObject({ outcome: "partial", code: "X", accepted: 1, rejected: 2, warnings: [] });
  expect(result.errors).toMatchObject([
    {
      record: 3,
      row: 4,
      field: "quantity",
      position: 68,
      length: 9,
      value: "000060000",
      fix: expect.stringContaining("Lower"),
    },
    { record: 4, row: 5, field: "activity", position: 29, length: 3, value: "99 " },
  ]);
  expect(readReply(result.reply).areas).toEqual(["CAAY9ACA", "GACA9AAE"]);
});

test("of two rows that are alike, the later is blamed, and the doubt is told", async () => {
  const row = { ...ROW, quantity: 30_000 };
  const { errors, warnings } = await clientOf(await testHost()).send("RTP5", [row, ROW, row]);
  expect(errors).toMatchObject([{ row: 3 }]);
  expect(warnings).toEqual([expect.stringContaining("Records 2 and 4 are alike")]);
});

test("a file with its own PSW goes as it is, wrong trailer and all, unless it is rewrapped", async () => {
  const client = clientOf(await testHost());
  const file = lines([psw({ id: 40 }), tender(), trailer(1, 99)]);
  expect(await client.send("RTP5", file)).toMatchObject({
    ...{ transmissionId: 40, outcome: "partial", accepted: 1, rejected: 1 },
    errors: [{ record: 3, field: "quantity", position: 34, text: expect.stringContaining("the details give 100") }],
  });
  expect(await client.send("RTP5", file)).toMatchObject({ outcome: "refused", code: "111" });
  expect(await client.send("RTP5", file, { rewrap: true })).toMatchObject({ transmissionId: 41, outcome: "accepted" });
  expect(await client.send("RTP5", lines(transmission([`${tender()}X`])))).toMatchObject({
    errors: [{ errorCode: "112", record: 2, text: expect.stringContaining("column 235") }],
  });
});

test("a mistake in the last row stops the whole file before any connection", async () => {
  const host = await testHost();
  const client = clientOf(host);
  await expect(client.send("RTP5", [ROW, { ...ROW, quantity: 1e10 }])).rejects.toThrow(/line 2, quantity/);
  await expect(client.send("RTP5", [{ ...ROW, quantity: Number.NaN }])).rejects.toThrow("quantity is NaN");
  expect(await host.journal.list()).toEqual([]);
  expect(inspect(client, { depth: 9, showHidden: true })).not.toContain("ALDER1");
});

test("a test file is answered and changes nothing", async () => {
  const host = await testHost();
  expect((await clientOf(host).send("RTP5", [ROW], { test: true })).outcome).toBe("accepted");
  expect(await position(host, TARGET)).toBe(50_000);
});

describe("transmission IDs", () => {
  test("count up with no refusal, are kept when the host did not use them, and start again each day", async () => {
    const host = await testHost();
    const next = async () => (await clientOf(host).send("RTP5", [ROW])).transmissionId;
    expect([await next(), await next()]).toEqual([1, 2]);
    await host.clock.set({ now: "2026-03-10T16:00" });
    expect([await next(), await next()]).toEqual([3, 3]);
    await host.clock.set({ now: "2026-03-11T09:00" });
    expect(await next()).toBe(1);
    expect(await host.journal.list({ outcome: "refused" })).toEqual([]);
  });

  test("move past those of another program, unless one was asked for", async () => {
    const host = await testHost();
    for (const id of [1, 2, 3]) await send(host, transmission([tender()], { id }));
    expect(await clientOf(host).send("RTP5", [ROW], { id: 2 })).toMatchObject({ code: "111", transmissionId: 2 });
    expect(await clientOf(host).send("RTP5", [ROW])).toMatchObject({ code: "", transmissionId: 4 });
    expect(await position(host, TARGET)).toBe(49_600);
  });

  test("let senders that race each get their own verdict, and apply each file once", async () => {
    const host = await testHost();
    const counts = Array.from({ length: 12 }, (_, i) => i + 1);
    const results = await Promise.all(counts.map((count) => clientOf(host).send("RTP5", Array(count).fill(ROW))));
    expect(results.map(({ accepted }) => accepted)).toEqual(counts);
    expect(await position(host, TARGET)).toBe(50_000 - 7800);
  });
});

describe("faults", () => {
  async function faulty(effect, match = {}) {
    const host = await testHost();
    await host.faults.add({ match: { door: "sftp", ...match }, effect });
    return host;
  }

  test.each(["110", "111"])("a lasting CF2ERR %s is the verdict", async (cf2err) => {
    const result = await clientOf(await faulty({ cf2err })).send("RTP5", [ROW]);
    expect(result).toMatchObject({
      outcome: "refused",
      code: cf2err,
      errors: [{ errorCode: cf2err, fix: expect.any(String) }],
    });
  });

  test("a record error lands on its row", async () => {
    const host = await faulty({ recordError: "AZZZIABZ" }, { record: 3 });
    const { errors } = await clientOf(host).send("RTP5", [ROW, { ...ROW, quantity: 2 }, { ...ROW, quantity: 3 }]);
    expect(errors).toMatchObject([{ row: 2, fieldCode: "AZZZ", errorCode: "IABZ" }]);
  });

  test("a short delay is sat through, and a long one ends in a timeout that says how to go on", async () => {
    expect((await clientOf(await faulty({ delayMs: 50 })).send("RTP5", [ROW])).outcome).toBe("accepted");
    const stalled = clientOf(await faulty({ delayMs: 600_000 }), { timeoutSeconds: 2 });
    await expect(stalled.send("RTP5", [ROW])).rejects.toMatchObject({
      kind: "unavailable",
      details: { reason: "timeout", transmissionId: 1 },
      message: expect.stringContaining("same transmission ID"),
    });
  });

  test("a drop before the commit is an error, and nothing is sent again", async () => {
    const host = await faulty({ drop: "before-commit" });
    await expect(clientOf(host).send("RTP5", [ROW])).rejects.toMatchObject({ details: { reason: "dropped" } });
    expect(await host.journal.list({ kind: "transmission" })).toMatchObject([{ outcome: "aborted" }]);
  });

  test("a drop over an ID that another program has used moves on to a free one, unless it was asked for", async () => {
    const host = await faulty({ drop: "after-commit" });
    await send(host, transmission([tender()], { id: 1 }));
    expect(await clientOf(host).send("RTP5", [ROW])).toMatchObject({ outcome: "accepted", transmissionId: 2 });
    const { code, warnings } = await clientOf(host).send("RTP5", [ROW], { id: 1 });
    expect([code, warnings]).toEqual(["111", [expect.not.stringContaining("taken")]]);
    expect(await position(host, TARGET)).toBe(49_800);
  });

  test("after a drop past the commit the verdict is fetched, and the file counts once", async () => {
    const host = await faulty({ drop: "after-commit" });
    const result = await clientOf(host).send("RTP5", [ROW]);
    expect(result).toMatchObject({
      outcome: "accepted",
      warnings: [expect.stringContaining("dropped the connection")],
    });
    expect(await position(host, TARGET)).toBe(49_900);
  });
});

const tables = await Promise.all(
  readdirSync(new URL("../input/error-cases", import.meta.url)).map(
    (name) => import(`../input/error-cases/${name.replace(".ts", "")}.ts`),
  ),
);

test.each(tables.flatMap(Object.values).filter((table) => table?.cases))(
  "every $function reject is placed from the reply as the host's journal places it",
  async ({ scenario, login, cases, function: name }) => {
    const host = await testHost({ scenario });
    const place = ({ record, field, position, length, value, fieldCode, errorCode }) =>
      [fieldCode + errorCode, record, field, position, length, value].join("|");
    const [found, journalled] = [[], []];
    for (const [, records, { now } = {}] of cases) {
      await host.reset({ now });
      const { errors } = await clientOf(host, login).send(
        name,
        lines(transmission([records].flat(), { ...login, activity: name })),
      );
      found.push(...errors.map(place));
      const all = (await host.journal.list({ last: 1 }))[0].errors;
      // A reply has room for five errors a record.
      journalled.push(...all.filter((error, i) => all[i - 5]?.record !== error.record).map(place));
    }
    expect(found.length).toBeGreaterThanOrEqual(cases.length);
    // Either of a tender's two CUSIPs can be the chilled one, and the reply does not say which.
    expect(found).toEqual(journalled.map((error) => error.replace(/^GAAA9ACN\|2\|.*/, "GAAA9ACN|2|(record)|1|234|")));
  },
);
