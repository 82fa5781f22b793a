import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { runTestCommand } from "../../src/cli/commands/suites/run-test-command.js";
import { encodingWarnings } from "../../src/config/documents/decode-document.js";
import { CcfClient, connectHost, decodeFile, encodeTransmission, MdhClient } from "../../src/index.js";
import { folderWith, loggedHost } from "../host/startup/support.js";
import { NOW, testHost } from "../support/host.js";
import { ROOT } from "../support/programs.js";

/** "Банк" in Windows-1251. */
const BANK = "\xc1\xe0\xed\xea";
const SCENARIO = `now: ${NOW}\nsignons: [{ id: 2001, password: ALDER1 }]\n`;

function saved(text: string) {
  const folder = folderWith({ "ours.yaml": Buffer.from(text, "latin1") });
  return { folder, file: join(folder, "ours.yaml") };
}

const about = (place: string) => expect.stringContaining(`${place}: this line is not UTF-8`);

test.each(["\n", "\r\n", "\r"])("the line is the first that is not UTF-8, with %j between lines", (end) => {
  const bytes = Buffer.concat([Buffer.from(`é${end}${end}`), Buffer.from(`${BANK}${end}${BANK}`, "latin1")]);
  expect(encodingWarnings("a.yaml", bytes)).toEqual([
    "a.yaml:3: this line is not UTF-8, so the file was read as Windows-1252, and letters of any other code page are garbled. Save it as UTF-8.",
  ]);
});

test.each(["utf8", "utf16le"] as const)("%s gets no warning", (encoding) => {
  expect(encodingWarnings("a.yaml", Buffer.from("\ufeffname: Банк", encoding))).toEqual([]);
});

test.each([
  ["scenario", 3, `${SCENARIO}# ${BANK}`],
  ["scenario", 2, `{"format": 1,\n"signons": [{"id": 2001, "password": "A", "sftpPassword": "${BANK}"}]}`],
  ["functions", 1, `# ${BANK}\n${readFileSync(join(ROOT, "examples", "functions", "fees.yaml"), "latin1")}`],
  ["schedules", 2, `holidays:\n  - { name: ${BANK}, class: all-closed, on: 2026-03-11 }`],
  [
    "exercises",
    4,
    `${SCENARIO}exercise:\n  title: ${BANK}\n  briefing: B\n  signon: 2001\n  goals: [{ text: G, journal: {} }]`,
  ],
])("a file of %s loads, and line %i is named", async (option, line, text) => {
  const { folder, file } = saved(text);
  const { host, warnings } = await loggedHost({ [option]: option === "scenario" ? file : folder });
  expect(warnings).toContainEqual(about(`${file}:${line}`));
  expect(host.warnings()).toEqual(warnings);
});

test.each([`${BANK}: 1`, `now: "\x95\x5c"`])("a file that is refused for %j is told the likely cause", async (line) => {
  const { file } = saved(`format: 1\n${line}`);
  await expect(testHost({ scenario: file })).rejects.toThrow(`${file}:2: this line is not UTF-8`);
});

test("rows that are put are warned of", async () => {
  const { host, warnings } = await loggedHost();
  await host.state.put("participants", Buffer.from(`id: 2003\nname: CEDAR # ${BANK}`, "latin1"));
  expect(warnings).toEqual([about("participants:2")]);
});

test("a scenario for a sandbox in another process is warned of here", async () => {
  const emitted = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => emitted.mockRestore());
  const { file } = saved(`${SCENARIO}# ${BANK}`);
  await (await connectHost((await testHost()).url)).sandboxes.create({ scenario: file });
  expect(emitted.mock.calls).toEqual([[about(`${file}:3`), "CcfsimWarning"]]);
});

test("the library's clients and codecs pass on what is wrong with a function file", async () => {
  const emitted = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => emitted.mockRestore());
  const { folder, file } = saved(
    `# ${BANK}\n${readFileSync(join(ROOT, "examples", "functions", "fees.yaml"), "latin1")}`,
  );
  const host = await testHost();
  const options = { signon: "2001", password: "ALDER1", functions: folder };
  new CcfClient(host, options);
  await (await MdhClient.connect(host, options)).close();
  decodeFile(encodeTransmission("RTP5", [{ quantity: 1 }], options), { functions: folder });
  expect(emitted.mock.calls).toEqual(Array(4).fill([about(`${file}:1`), "CcfsimWarning"]));
});

test("a suite and its scenario are each named once, and the tests run", async () => {
  const [out, errors] = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, "write").mockReturnValue(true),
  );
  onTestFinished(() => void vi.restoreAllMocks());
  const scenario = saved(`${SCENARIO}# ${BANK}`).file;
  const steps = "steps: [{ expect: { journal: { count: 0 } } }]";
  const { file } = saved(`scenario: ${scenario}\ntests:\n- { name: ${BANK}, ${steps} }\n- { name: B, ${steps} }`);
  await runTestCommand([file], { jobs: 1 });
  expect(errors.mock.calls).toEqual([[about(`${file}:3`)], [about(`${scenario}:3`)]]);
  expect(out.mock.calls.join("")).toContain("2 passed, 0 failed");
});
