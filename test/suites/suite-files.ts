import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readSuiteFile } from "../../src/suites/reading/read-suite.js";
import { runSuites } from "../../src/suites/running/run-suites.js";
import { scratchFolder } from "../support/host.js";
import { ROOT } from "../support/programs.js";

export const EXAMPLE = join(ROOT, "examples/suites/tenders.ccf.yaml");
export const TENDER_CSV = readFileSync(join(ROOT, "examples/suites/tender.csv"), "utf8");
export const SEND = "send: { function: RTP5, file: tender.csv }";

/** A folder with tender.csv and these files. */
export function folderWith(files: Record<string, string | Buffer>) {
  const folder = scratchFolder();
  for (const [name, contents] of Object.entries({ "tender.csv": TENDER_CSV, ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

/** A suite of one test, whose first step is on line 5. */
export function oneTest(...steps: string[]) {
  const lines = steps.map((step) => `      - ${step.replaceAll("\n", "\n        ")}\n`);
  return `now: 2026-03-10T10:30:00\ntests:\n  - name: One\n    steps:\n${lines.join("")}`;
}

export function readSuiteText(text: string, files: Record<string, string> = {}) {
  return readSuiteFile(join(folderWith({ ...files, "a.ccf.yaml": text }), "a.ccf.yaml"));
}

export async function runSteps(...steps: string[]) {
  const [{ tests }] = await runSuites([readSuiteText(oneTest(...steps))]);
  return tests[0];
}

/** A test's failures as text, each after its line's number. Empty if it passed. */
export function said({ failures }) {
  return failures
    .map(({ place, message, findings }) => [`${place?.line}: ${message}`, ...findings].join("\n"))
    .join("\n");
}
