import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BA, draft, eot, hdr, update } from "../../support/acceptances.js";
import { confirmation } from "../../support/balances.js";
import { position, SCENARIO, scratchFolder, testHost } from "../../support/host.js";
import { areasOf, dial, loggedOn, messagesOf, verdict } from "../../support/mdh.js";
import { AGENT, AGENT_SCENARIO } from "../../support/money-market.js";
import { at, header, lines, readReply, record, transmission } from "../../support/records.js";
import { sftpTo } from "../../support/sftp.js";
import { CONTRA, TARGET, tender } from "../../support/tenders.js";

const NO_DRAWER = { 114: " ".repeat(30) };
const agentHost = () => testHost({ scenario: AGENT_SCENARIO });

test.each([
  ["ASCII", "a byte at a time"],
  ["ASCII", "all in one write"],
  ["EBCDIC", "a byte at a time"],
  ["EBCDIC", "all in one write"],
])("a whole conversation works in %s, sent %s", async (encoding, pace) => {
  const signons = [{ id: "G0000123", password: "GROUP1", actsFor: ["00002001", "00002002"] }];
  const host = await testHost({ scenario: { ...AGENT_SCENARIO, signons } });
  const options = { ebcdic: encoding === "EBCDIC", trickle: pace === "a byte at a time" };
  const line = await loggedOn(host, { signon: "G0000123", password: "GROUP1", ...options });
  const whole = (name: string, ...blocks: string[][]) => [
    line.request(name),
    ...blocks.map((records) => line.input(name, records)),
    line.end(name),
  ];
  await line.send(
    ...whole("RTP1", [tender(), tender("VH", 1, { 2: "X" })]),
    ...whole("POR1", [confirmation()]),
    ...whole("MMU1", update(draft(1, "A", NO_DRAWER)), update(draft())),
    ...[line.request("MDLS"), line.dataRequest(), line.logoff()],
  );
  const answers = [];
  for (let block = await line.read(); block; block = await line.read()) answers.push(block);

  expect(answers.map(verdict).join()).toBe("04 A,06 A,06 A,04 A,06 A,06 A,04 A,06 A,06 A,06 A,04 A,08 A,08 A,91 A");
  expect([1, 4, 7, 8].map((i) => areasOf(answers[i]))).toEqual([["", "AAAI9AAA"], [""], ["", "", ""], ["", "", ""]]);
  expect(at(answers[11], 53, 999)).toBe(
    `20260691A 000106780674${record(670, { 4: "G0000123", 14: `00${BA}0`, 26: "I", 31: "HAAE9AA5" })}`,
  );
  expect(at(answers[12], 61, 99)).toBe("A 000000120008END ");
  expect(await position(host, CONTRA)).toBe(100);
  expect(await host.state.list("mmiBalances")).toMatchObject([{ confirmed: true }]);
  expect((await host.state.list("acceptances"))[0].drafts).toHaveLength(1);
});

test("MDH and SFTP can each cover the other's protect", async () => {
  const host = await testHost();
  const [sftp, line] = [await sftpTo(host), await loggedOn(host)];
  const bySftp = async (detail: string, id: number) => {
    await sftp.put(lines(transmission([detail], { id })), "/in/RTP5/file");
    expect(readReply((await sftp.get("/reply/RTP5/file")) as Buffer).code).toBe(" ");
  };
  const byMdh = async (detail: string) => expect(await line.submit("RTP1", [detail])).toEqual([[""]]);
  const cover = (quantity: number, id: string) => tender("CH", quantity, { 95: id });
  const lastId = async () => (await host.journal.list()).flatMap(({ effects }) => effects).at(-1)?.id ?? "";

  await bySftp(tender("PH", 300), 1);
  await byMdh(cover(300, await lastId()));
  await byMdh(tender("PH", 40));
  await bySftp(cover(40, await lastId()), 2);
  expect([await position(host, TARGET), await position(host, CONTRA)]).toEqual([49_660, 340]);
});

test("an MMU1 transaction may span blocks, and only its sequence errors are in an 06", async () => {
  const host = await agentHost();
  const line = await loggedOn(host, AGENT);
  const areas = await line.submit("MMU1", [hdr(2), draft(1, "A", NO_DRAWER)], [eot(), hdr()], [draft(), eot()]);
  expect(areas).toEqual([
    ["", ""],
    ["AZZZ9AAE", ""],
    ["", ""],
  ]);
  expect(messagesOf(...(await line.mailbox())).map((text) => at(text, 31, 640).trimEnd())).toEqual([
    "HAAE9AA5AZZZ9AAE",
  ]);
  const [, second, third] = (await host.journal.list({ function: "MMU1" })).filter(
    ({ details }) => details.block === "05",
  );
  expect(second).toMatchObject({ outcome: "partial", errors: [{ record: 0, position: 114 }, { record: 1 }] });
  expect(third).toMatchObject({ outcome: "accepted", effects: [{ record: 1 }] });
});

test.each(["END", "logoff", "disconnect"])(
  "an MMU1 transaction left open at %s is dropped and journalled",
  async (end) => {
    const host = await agentHost();
    const line = await loggedOn(host, AGENT);
    await line.ask(line.request("MMU1"));
    await line.ask(line.input("MMU1", [hdr(), draft()]));
    if (end !== "disconnect") await line.ask(end === "END" ? line.end("MMU1") : line.logoff());
    await line.cut();
    expect((await host.journal.waitFor({ outcome: "aborted" })).summary).toContain(
      "An open MMU1 transaction was dropped.",
    );
    const again = await dial(host, AGENT);
    await again.logOn();
    expect(messagesOf(...(await again.mailbox()))).toEqual([]);
    expect(await again.submit("MMU1", [eot()])).toEqual([["AZZZ9AAE"]]);
    expect((await host.state.list("acceptances"))[0].drafts).toEqual([]);
  },
);

test("MMU1 takes four records in a block", async () => {
  const line = await loggedOn(await agentHost(), AGENT);
  await line.ask(line.request("MMU1"));
  expect(await line.ask(line.input("MMU1", update(draft(1), draft(2), draft(3))))).toMatch(
    /^99.*MMU1 takes 4 in a block/,
  );
});

test("a user's own function works by its mdhName", async () => {
  const functions = scratchFolder();
  const own = {
    name: "OAK5",
    mdhName: "OAK1",
    direction: "input",
    title: "Oak",
    window: { opens: "06:00", closes: "18:00" },
  };
  const fields = [{ at: 27, length: 4, name: "count", type: "number", edits: { numeric: "OAKA9AAF" } }];
  const layouts = [{ name: "detail", length: 30, header: true, fields }];
  const errors = [{ code: "OAKA9AAF", text: "Not numeric" }];
  writeFileSync(join(functions, "oak.json"), JSON.stringify({ format: 1, functions: [own], layouts, errors }));
  const line = await loggedOn(await testHost({ scenario: SCENARIO, functions }));
  const records = ["0012", "12X "].map((count) => record(30, header("OAK5"), { 27: count }));
  expect(await line.submit("OAK1", records)).toEqual([["", "OAKA9AAF"]]);
});
