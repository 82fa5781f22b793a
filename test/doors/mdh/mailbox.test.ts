import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchFolder, send, testHost } from "../../support/host.js";
import { loggedOn, type MdhLine, messagesOf, verdict } from "../../support/mdh.js";
import { AGENT, AGENT_SCENARIO, failingUpdate } from "../../support/money-market.js";
import { at, digits, linesOf, transmission } from "../../support/records.js";

const [TUESDAY, WEDNESDAY] = ["20260691", "20260701"];
const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const queue = (line: MdhLine, from: number, to: number) => line.submit("MMU1", ...range(from, to).map(failingUpdate));
const numbers = (blocks: string[]) => messagesOf(...blocks).map((text) => Number(at(text, 18, 7)));

/** Messages 1 to 13 on Tuesday, and 14 to 25 on Wednesday, which is today. */
async function twoDays(data?: string) {
  const host = await testHost({ scenario: AGENT_SCENARIO, data });
  const line = await loggedOn(host, AGENT);
  await queue(line, 1, 13);
  await host.clock.advance({ businessDays: 1 });
  await queue(line, 14, 25);
  return { host, line };
}

test("25 messages over two days arrive whole, in blocks of one day and at most 4085 bytes, and can be read again", async () => {
  const { line } = await twoDays();
  const blocks = await line.mailbox({ day: TUESDAY });
  expect(blocks.map((block) => [at(block, 53, 8), Number(at(block, 63, 4)), block.length])).toEqual([
    [TUESDAY, 5, 3440],
    [TUESDAY, 5, 3440],
    [TUESDAY, 3, 2092],
    [WEDNESDAY, 5, 3440],
    [WEDNESDAY, 5, 3440],
    [WEDNESDAY, 2, 1418],
    [WEDNESDAY, 0, 78],
  ]);
  for (const block of blocks) expect(Number(at(block, 67, 4))).toBe(block.length - 66);
  expect(numbers(blocks)).toEqual(range(1, 25));
  expect(at(blocks.at(-1), 75, 4)).toBe("END ");
  expect((await line.mailbox({ day: TUESDAY })).map((block) => at(block, 75, 4))).toEqual(["NONE"]);
  expect(await line.mailbox({ day: TUESDAY, start: "000001" })).toEqual(blocks);
});

test("the request's type, start and maximum choose the messages, and only start zero marks them", async () => {
  const { line } = await twoDays();
  const read = async (request: Parameters<MdhLine["mailbox"]>[0]) => numbers(await line.mailbox(request));
  expect(await read({ type: "OP", day: TUESDAY, start: "000011" })).toEqual([11, 12, 13]);
  expect(await read({ type: "OD", day: "00000000", start: "000011", most: "      " })).toEqual([24, 25]);
  expect(await read({ day: TUESDAY, start: "000013", most: "000003" })).toEqual([13, 14, 15]);
  expect(await read({ day: TUESDAY, start: "000014" })).toEqual(range(14, 25));
  expect(at((await line.mailbox({ start: "000013" }))[0], 61, 18)).toBe("A 000000120008NONE");
  expect(await read({ most: "000002" })).toEqual([14, 15]);
  expect(await read({ day: TUESDAY })).toEqual([...range(1, 13), ...range(16, 25)]);
});

test("messages and their marks survive a restart", async () => {
  const data = scratchFolder();
  const { host, line } = await twoDays(data);
  await line.mailbox({ day: TUESDAY, most: "000020" });
  await host.stop();
  const again = await loggedOn(await testHost({ data }), AGENT);
  expect(numbers(await again.mailbox({ day: TUESDAY }))).toEqual(range(21, 25));
});

test("a mailbox is its signon's alone, takes the failures of MMU5 too, and is kept five business days", async () => {
  const host = await testHost({ scenario: AGENT_SCENARIO });
  const file = transmission(failingUpdate(7), { signon: "2002", password: "BIRCH1", activity: "MMU5" });
  await send(host, file, "MMU5?signon=2002", 895);
  expect(numbers(await (await loggedOn(host)).mailbox())).toEqual([]);
  const line = await loggedOn(host, AGENT);
  await host.clock.advance({ businessDays: 5 });
  expect(numbers(await line.mailbox({ day: TUESDAY }))).toEqual([7]);
  await host.clock.advance({ businessDays: 1 });
  expect((await line.mailbox({ day: TUESDAY })).map(verdict)).toEqual(["08 RG"]);
});

test("the API shows the kept messages with their errors, and marks none", async () => {
  const { host, line } = await twoDays();
  await line.mailbox({ most: "000001" });
  const listed = await (await fetch(`${host.url}/api/mailbox?signon=2002&offset=12&limit=3`)).json();
  expect(listed).toMatchObject([
    { date: "2026-03-10", sequence: 13, kind: "error", delivered: false },
    { date: "2026-03-11", sequence: 1, delivered: true, errors: [{ fieldCode: "GAAA", text: expect.any(String) }] },
    { date: "2026-03-11", sequence: 2, delivered: false },
  ]);
  expect(messagesOf(...(await line.mailbox()))[0]).toBe(listed[2].text);
  expect((await fetch(`${host.url}/api/mailbox?signon=2009`)).status).toBe(404);
});

test("a 99 in mid-stream leaves undelivered what it cut off", async () => {
  const { host, line } = await twoDays();
  host.faults.add({ match: { function: "MDLS" }, times: 1, effect: { systemError: { afterBlocks: 2 } } });
  const blocks = await line.mailbox({ day: TUESDAY });
  expect(blocks.map(verdict)).toEqual(["08 A", "08 A", "99"]);
  expect(at(blocks[2], 61, 4)).toBe("MDLS");
  expect(numbers(await (await loggedOn(host, AGENT)).mailbox({ day: TUESDAY }))).toEqual(range(11, 25));
});

describe("RAPPFR records", () => {
  const scenario = { ...AGENT_SCENARIO, generate: { seed: 1, perDay: 25, securities: 24 } };
  const fileOf = async (host: { url: string }) => {
    const response = await fetch(`${host.url}/api/files/RAPPFR?signon=2002&envelope=none`);
    return linesOf(Buffer.from(await response.arrayBuffer()));
  };
  const prefixed = (flag: string, records: string[], first = 1) =>
    records.map((text, i) => ` ${flag} 0000200201-${digits(first + i, 6)}${text}`);

  test("are queued at 06:00 behind the standard prefix, ten to a block, and flagged by how they are read", async () => {
    const host = await testHost({ scenario, now: "2026-03-10T05:59:59" });
    const line = await loggedOn(host, AGENT);
    expect(messagesOf(...(await line.mailbox()))).toEqual([]);
    await host.clock.advance({ by: "PT1S" });
    const records = await fileOf(host);
    expect(records.length).toBeGreaterThan(10);

    const blocks = await line.mailbox();
    expect(at(blocks[0], 63, 12)).toBe("001031440314");
    expect(messagesOf(...blocks)).toEqual(prefixed("O", records));
    expect(messagesOf(...(await line.mailbox({ start: "000001" })))).toEqual(prefixed("R", records));
    await host.clock.advance({ businessDays: 1 });
    expect(messagesOf(...(await line.mailbox({ type: "OP", day: TUESDAY, start: "000001" })))).toEqual(
      prefixed("Y", records),
    );
  });

  test("stand between the errors from before and after 06:00, however late they are first read", async () => {
    const schedules = scratchFolder();
    writeFileSync(join(schedules, "windows.yaml"), 'format: 1\nwindows: { MMU5: { opens: "05:00", closes: "18:00" } }');
    for (const early of [[], [1]]) {
      const host = await testHost({ scenario, schedules, now: "2026-03-10T05:30:00" });
      const line = await loggedOn(host, AGENT);
      await queue(line, 1, early.length);
      await host.clock.advance({ by: "PT1H" });
      await queue(line, 2, 3);
      const records = await fileOf(host);
      await host.clock.advance({ businessDays: 3 });
      const messages = messagesOf(...(await line.mailbox({ type: "OP", day: TUESDAY })));
      expect(messages.map((text) => (text.length === 670 ? Number(at(text, 18, 7)) : text))).toEqual([
        ...early,
        ...prefixed("Y", records, early.length + 1),
        ...[2, 3],
      ]);
    }
  });

  test("are not queued on a bank holiday, or for a signon that may not have them", async () => {
    const holiday = await testHost({ scenario, now: "2026-10-12T10:00:00" });
    expect(messagesOf(...(await (await loggedOn(holiday, AGENT)).mailbox()))).toEqual([]);
    const signons = [{ id: "00002002", password: "BIRCH1", functions: ["MDLS"] }];
    const limited = await testHost({ scenario: { ...scenario, signons } });
    expect(messagesOf(...(await (await loggedOn(limited, AGENT)).mailbox()))).toEqual([]);
  });
});

describe("a poller that goes on from the control number of its last 08", () => {
  function pollerOf(line: MdhLine, most?: string) {
    let day = TUESDAY;
    return async () => {
      const blocks = await line.mailbox({ day, most });
      day = at(blocks.at(-1), 53, 8);
      return { day, numbers: numbers(blocks) };
    };
  }

  test("keeps up through a quiet week", async () => {
    const host = await testHost({ scenario: AGENT_SCENARIO });
    const line = await loggedOn(host, AGENT);
    const poll = pollerOf(line);
    await queue(line, 1, 1);
    await host.clock.advance({ businessDays: 1 });
    expect(await poll()).toEqual({ day: WEDNESDAY, numbers: [1] });
    for (const day of ["20260711", "20260721", "20260751", "20260761", "20260771", "20260781"]) {
      await host.clock.advance({ businessDays: 1 });
      expect(await poll()).toEqual({ day, numbers: [] });
    }
    await queue(line, 2, 2);
    expect((await poll()).numbers).toEqual([2]);
  });

  test("misses nothing when its maximum or a rejection stops it on an earlier day", async () => {
    const { host, line } = await twoDays();
    const poll = pollerOf(line, "000010");
    expect(await poll()).toEqual({ day: TUESDAY, numbers: range(1, 10) });
    host.faults.add({ times: 1, effect: { mdhReason: { block: "08", reason: "M" } } });
    expect(await poll()).toEqual({ day: TUESDAY, numbers: [] });
    expect(await poll()).toEqual({ day: WEDNESDAY, numbers: range(11, 20) });
  });
});
