import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { TerminalReport } from "../../src/cli/reports/suites/terminal-report.js";
import { runSuites } from "../../src/suites/running/run-suites.js";
import { sharedBrowser } from "../console/browser.js";
import { ccfsim } from "../support/programs.js";
import { tender } from "../support/tenders.js";
import { folderWith, oneTest, readSuiteText } from "./suite-files.js";

const open = sharedBrowser();
const NAME = `<img src=x> & "]]>`;
const SUITE = String.raw`now: 2026-03-10T15:00:00
tests:
  - name: '${NAME}'
    steps:
      - send: { function: RTP5, file: tender.csv }
      - run: printf '</pre><script>x</script>\001\033[31m %s BIRCH1\n' $CCFSIM_PASSWORD; cat psw.txt; SFTP_PASSWORD=WRONG1 false
        because: It <must> work.
  - name: Fine
    steps: [run: exit 0]
`;

test("the reports give the line, the output and the reject, as text and without passwords", async (context) => {
  const cwd = folderWith({ "a.ccf.yaml": SUITE, "psw.txt": "PSW2001  WRONG2RTP5  001" });
  const { status, stdout } = await ccfsim(["test", "--junit", "out/r.xml", "--html", "out/r.html"], { cwd });
  const [xml, html] = ["r.xml", "r.html"].map((name) => readFileSync(join(cwd, "out", name), "utf8"));
  const output = "</pre><script>x</script>\\x01 ****** ******";
  expect(status).toBe(1);
  expect(stdout + xml + html).not.toMatch(/ALDER1|BIRCH1|WRONG/);

  // The console's route, which `open` adds, goes into the query.
  const page = await open(context, { url: `${pathToFileURL(join(cwd, "out/r.html"))}?` });
  const junit = await page.evaluate((text) => {
    const document = new DOMParser().parseFromString(text, "text/xml");
    const attributesOf = (tag) =>
      Object.fromEntries([...document.querySelector(tag).attributes].map((a) => [a.name, a.value]));
    return {
      ...attributesOf("testsuites"),
      ...attributesOf("testcase"),
      text: document.querySelector("failure").textContent,
    };
  }, xml);
  expect(junit).toMatchObject({ tests: "2", failures: "1", errors: "0", name: NAME, file: "a.ccf.yaml", line: "6" });
  expect(await page.locator("img, script").count()).toBe(0);
  expect(await page.locator("details[open] summary").allInnerTexts()).toEqual([expect.stringContaining(NAME)]);
  for (const report of [stdout, junit.text, await page.innerText("main")]) {
    for (const part of ["a.ccf.yaml:6: - run: printf", "It <must> work.", output, "AAAH9AAL", "Fix: "]) {
      expect(report).toContain(part);
    }
  }
});

test("a terminal shows progress and colour, unless it is CI's", async () => {
  const suites = [readSuiteText(oneTest("expect: { journal: { count: 0 } }"))];
  const shown = async (env: object) => {
    let text = "";
    const report = new TerminalReport(suites, { isTTY: true, columns: 80, write: (piece) => (text += piece) }, env);
    report.finish(await runSuites(suites, { onStart: report.started, onResult: report.ended }));
    return text;
  };
  const live = await shown({});
  expect(live).toContain("\r0 of 1 done, 0 s. One\x1b[K");
  expect(live).toContain("\x1b[32mok");
  expect((await shown({ CI: "true" })).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
});

test("a scenario's warning is given once, however many tests load it", async () => {
  const scenario = "scenario: { signons: [{ id: 2001, password: ALDER1, functions: [] }] }";
  const tests = ["a", "b"].map((name) => `{ name: ${name}, steps: [expect: { journal: { count: 0 } }] }`);
  const cwd = folderWith({ "a.ccf.yaml": `${scenario}\ntests: [${tests}]` });
  const { status, stderr } = await ccfsim(["test"], { cwd });
  expect({ status, said: stderr.match(/may use nothing/g) }).toEqual({ status: 0, said: ["may use nothing"] });
});

test("what had to be repaired in the records of a send step is said", async () => {
  const steps = "[send: { function: RTP5, file: tenders.txt }, expect: { journal: { count: 1 } }]";
  const suite = `now: 2026-03-10T10:30:00\ntests: [{ name: a, steps: ${steps} }]`;
  const cwd = folderWith({ "a.ccf.yaml": suite, "tenders.txt": `${tender()}\n\n${tender()}\n` });
  expect((await ccfsim(["test"], { cwd })).stderr).toContain("tenders.txt: The file has an empty line (record 2).");
});
