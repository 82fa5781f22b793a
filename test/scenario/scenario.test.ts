import { expect, test } from "vitest";
import { NOW, testHost } from "../support/host.js";

const load = (yaml: string) => testHost({ scenario: Buffer.from(yaml), now: NOW });

test("IDs and CUSIPs stay as written, unquoted, in YAML and in JSON", async () => {
  const yaml =
    "participants: [{ id: 00002001 }, { id: 17 }]\nsecurities: [{ cusip: 99000E101 }]\nsignons: [{ id: G123, password: 000123 }]";
  expect(await (await load(yaml)).scenario.export()).toMatchObject({
    participants: [{ id: "00000017" }, { id: "00002001" }],
    securities: [{ cusip: "99000E101" }],
    signons: [{ id: "G0000123", password: "000123" }],
  });
  expect(await (await load('{"securities": [{"cusip": 99000E101}]}')).state.list("securities")).toMatchObject([
    { cusip: "99000E101" },
  ]);
});

test("relative dates count business days from the start", async () => {
  const host = await load(
    "participants: [{ id: 1 }]\nmmiBalances:\n" +
      ["T", "T-2", "T+4"].map((date) => `- { payingAgent: 1, aggregate: ME, date: ${date} }`).join("\n"),
  );
  expect((await host.state.list("mmiBalances")).map(({ date }) => date)).toEqual([
    "2026-03-06",
    "2026-03-10",
    "2026-03-16",
  ]);
});

test("a scenario replaces the demo entirely", async () => {
  expect(await (await load("# nothing\n")).state.list("signons")).toEqual([]);
});

test("all mistakes are reported at once, each with its line, and no password is shown", async () => {
  const failure = await load(`participants:
  - { id: 2001, nmae: ALDER }
signons:
  - { id: 2001, password: MUCHTOOLONG }
securities:
  - { cusip: 99000A108 }
positions:
  - { participant: 2001, cusip: 99000A992, quantity: 5 }
  - { participant: 2001, cusip: 99000A992 }
ofers: []`).catch((error) => error);
  expect(failure.message.split("\n")).toEqual([
    "The scenario has 6 mistakes:",
    '  scenario:2: participants[0].nmae: unknown key; did you mean "name"?',
    "  scenario:4: signons[0].password: must be 1 to 6 ASCII characters with no blank",
    '  scenario:6: securities[0].cusip: "99000A108" has a wrong check digit; it would be 99000A109',
    "  scenario:8: positions[0].cusip: 99000A992 is not in securities",
    "  scenario:9: positions[1].quantity: is required",
    '  scenario:10: ofers: unknown key; did you mean "offers"?',
  ]);
});

test.each([
  ["format: 99", /reads formats up to/],
  ["participants: [{ id: 1 }, { id: 01 }]", /an earlier row has the same id/],
  ["participants:\n  - id: 1\n   name: A", /scenario:3: /],
  ["just some words", /must be a mapping/],
])("%j is refused", async (yaml, message) => {
  await expect(load(yaml)).rejects.toThrow(message);
});
