import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import pino from "pino";
import { expect, onTestFinished, test, vi } from "vitest";
import { openChecker } from "../../../src/cli/commands/check/checker.js";
import { bannerOf } from "../../../src/cli/commands/serve/banner.js";
import { openServer } from "../../../src/server/open-server.js";
import { held as released } from "../../compatibility/releases.js";
import { NOW, SCENARIO, scratchFolder, testHost } from "../../support/host.js";
import { ROOT } from "../../support/programs.js";
import { CONTRA, TARGET } from "../../support/tenders.js";
import { folderWith, loggedHost } from "./support.js";

const warningsOf = async (options) => (await loggedHost(options)).warnings;

test.each(["", "# to do\n", "{}"])("the empty scenario %j is named", async (text) => {
  const scenario = join(folderWith({ "s.yaml": text }), "s.yaml");
  expect(await warningsOf({ scenario })).toEqual([
    `${scenario} is empty, so the host has no signons and nobody can log on.`,
  ]);
});

test("with no logger, a warning is the process's", async () => {
  const emitted = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => emitted.mockRestore());
  await testHost({ scenario: { now: NOW } });
  expect(emitted).toHaveBeenCalledWith(
    "scenario has no signons, so nobody can log on, send or collect.",
    "CcfsimWarning",
  );
});

test("a new scenario warns with its line, and a reset does not repeat it", async () => {
  const { host, warnings } = await loggedHost();
  await host.scenario.replace(Buffer.from("signons:\n  - id: 2001\n    password: A\n    functions: []\n"));
  await host.reset();
  expect(host.warnings()).toEqual(warnings);
  expect(warnings).toEqual(["scenario:4: signons[0].functions is empty, so the signon may use nothing."]);
});

test("our own scenarios, and an export, give no warning", async () => {
  const { host, warnings } = await loggedHost({ scenario: undefined, now: NOW });
  await host.scenario.replace(await host.scenario.export());
  const folder = join(ROOT, "scenarios");
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (name.endsWith(".yaml")) await host.scenario.replace(join(folder, name));
  }
  expect(warnings).toEqual([]);
});

const signon = (keys) => ({ signons: [{ id: 2001, password: "ALDER1", ...keys }] });
const offer = (keys) => ({ offers: [{ target: TARGET, contra: CONTRA, ...keys }] });
const held = { participant: 2001, cusip: TARGET, quantity: 5 };

test.each([
  [
    signon({ paths: { "/a": "/in/RPT5" } }),
    /paths..a never applies: there is no input function RPT5; did you mean "RTP5"/,
  ],
  [signon({ paths: { "/a": "/out/RTP5" } }), /there is no output function RTP5/],
  [signon({ paths: { "/a": "/reply/rtp5" } }), /there is no input function rtp5/],
  [signon({ paths: { "/a": "/out/ELPA/today" } }), /out has no folders/],
  [signon({ paths: { "/a": "/in/RTP5" }, functions: ["RTP1"] }), /RTP5 is not in the signon's functions/],
  [signon({ paths: { "/a": "/in/RTP5", "a/": "/in/AMO5" } }), /the same path as .a/],
  [signon({ deleteOutput: true, functions: ["RTP5"] }), /deleteOutput has no effect/],
  [offer({ start: "T", end: "2026-03-09" }), /offers.0..end is before start/],
  [offer({ protectStart: "T", protectEnd: "T-1" }), /protectEnd is before the first day/],
  [offer({ end: "T", dtcProtectEnd: "T+1" }), /dtcProtectEnd has no effect/],
  [offer({ bid: { min: "10", max: "9.5" } }), /bid.max is below min/],
  [
    {
      instructions: [
        { id: "V0000000000001", kind: "voi", participant: 2001, target: TARGET, sequence: 2, quantity: 1 },
      ],
    },
    /instructions.0. belongs to no offer/,
  ],
  [{ mmiBalances: [{ payingAgent: 2001, date: "T", aggregate: "ME" }] }, /00002001 lacks payingAgent/],
  [{ certificates: [{ ...held, number: "A1", from: "T", to: "T-1" }] }, /to is before from/],
  [{ deposits: [{ ...held, reference: "D", date: "T", message: "TORN" }] }, /message has no effect/],
  [{ ...signon({}), records: { STDEPI: [{ for: 2002 }] } }, /no signon collects STDEPI for 00002002/],
  [{ participants: [], positions: [], generate: {} }, /generate invents no activity/],
])("%j loads, with a warning", async (keys, expected) => {
  expect(await warningsOf({ scenario: { ...SCENARIO, ...keys } })).toEqual([expect.stringMatching(expected)]);
});

test("the banner of serve repeats a warning", async () => {
  const server = await openServer({ scenario: {}, logger: pino({ level: "silent" }) });
  onTestFinished(() => server.stop());
  expect(await bannerOf(server, {})).toContain("Note   scenario is empty");
});

test.each([
  ["0.0.0.0", true],
  ["127.0.0.1", false],
])("the banner for --host %s tells whether other machines can connect", async (host, isTold) => {
  const server = await openServer({ logger: pino({ level: "silent" }) });
  onTestFinished(() => server.stop());
  expect((await bannerOf(server, { host })).includes("every address")).toBe(isTold);
});

test("check says that --schedules needs --scenario", async () => {
  const written = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => written.mockRestore());
  await openChecker({ schedules: scratchFolder() });
  expect(written).toHaveBeenCalledWith("ccfsim: --schedules has no effect without --scenario.\n");
});

test("the folder of a release opens with no word of a change", async () => {
  const data = scratchFolder();
  writeFileSync(join(data, "ccfsim.db"), released("d936da9", "ccfsim.db.gz"));
  expect(await warningsOf({ data, scenario: undefined })).toEqual([]);
});

test("paths that lead somewhere give no warning", async () => {
  const paths = { "/a": "/out/elpa", "/b": "/out/SPEC1", "/c": "/reply/done", "/d": "/in", "/e": "/in/RTP5/x.dat" };
  expect(await warningsOf({ scenario: { ...SCENARIO, ...signon({ paths }) } })).toEqual([]);
});

test.each([
  ["functions", {}, /functions folder .* adds nothing/],
  ["schedules", { "a.yaml": "format: 1", "b.yaml.txt": "" }, /b.yaml.txt in the schedules folder .* was not read/],
  [
    "schedules",
    { "a.yaml": "holidays: [{ name: X, class: all-closed, on: 2026-03-12, since: 2027 }]" },
    /X never comes/,
  ],
  ["schedules", { "a.yaml": 'cutoffs: { atop2: "23:00" }' }, /atop2 at 23:00 is never reached/],
])("a folder of %s with %j gives a warning", async (option, files, expected) => {
  expect(await warningsOf({ [option]: folderWith(files) })).toEqual([expect.stringMatching(expected)]);
});

test("a resumed folder names a scenario and a time that it does not use, and only those", async () => {
  const data = scratchFolder();
  const restart = async (options) => {
    const { host, warnings } = await loggedHost({ data, ...options });
    await host.stop();
    return warnings;
  };
  await restart({});
  expect(await restart({ now: NOW })).toEqual([]);
  expect(await restart({ scenario: undefined, now: "2026-03-10T11:00" })).toEqual([]);
  expect(await restart({ scenario: { ...SCENARIO, positions: [] }, now: NOW })).toEqual([
    expect.stringContaining(`scenario was not loaded: ${data} holds the state of another scenario`),
    expect.stringMatching(/The starting time 2026-03-10T10:30.* was not used: .* has reached 2026-03-10T11:00/),
  ]);
});

test("files in the exercises folder that are not listed are named", async () => {
  const exercise = "exercise: { title: T, briefing: B, signon: 2001, goals: [{ text: G, journal: {} }] }";
  const exercises = folderWith({ "1-a.yaml": exercise, "2-a.yaml": exercise, "b.yaml": "{}", "c.yaml.txt": exercise });
  expect(await warningsOf({ exercises })).toEqual([
    expect.stringContaining("c.yaml.txt in the exercises folder"),
    `${join(exercises, "1-a.yaml")} is not listed: ${join(exercises, "2-a.yaml")} has the same ID, a.`,
    `${join(exercises, "b.yaml")} is not listed: it has no \`exercise\`.`,
  ]);
});
