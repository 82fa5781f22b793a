import { packageVersion } from "../../../config/package-files.js";
import type { EntryEvidence, StepResult, SuiteResult, TestResult } from "../../../suites/results.js";
import { printable } from "../printable.js";
import { entryErrorLines, reasonLines, totalsOf } from "./failure-lines.js";

const STYLE = `
:root { color-scheme: light dark; --line: #d5d9e0; --quiet: #5a6372; --well: #f4f5f7; --passed: #146c38; --failed: #b3261e }
@media (prefers-color-scheme: dark) {
  :root { --line: #3a404a; --quiet: #a2abb9; --well: #1e2228; --passed: #6fd394; --failed: #ff9a92 }
}
body { font: 15px/1.5 system-ui, sans-serif; max-width: 64rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.5rem; margin: 0 } h2 { font-size: 1.1rem; margin: 2rem 0 .5rem } h3 { font-size: .9rem; margin: 1rem 0 .25rem }
.total { font-size: 1.15rem; margin: .25rem 0 1.5rem }
details { border-top: 1px solid var(--line) } details > div { padding: 0 0 1rem 1.1rem }
summary { padding: .5rem 0; cursor: pointer } summary small { float: right }
b { display: inline-block; min-width: 4.8rem; font-weight: 600 }
.passed { color: var(--passed) } .failed { color: var(--failed) } .skipped, small, footer, th { color: var(--quiet) }
pre, code { font: 13px/1.45 ui-monospace, monospace }
pre { background: var(--well); padding: .6rem .8rem; margin: .3rem 0; white-space: pre-wrap; max-height: 24rem; overflow: auto }
pre.reason { border-left: 3px solid var(--failed) }
ol { margin: 0; padding-left: 1.4rem } li { margin: .2rem 0 }
table { border-collapse: collapse; width: 100%; font-size: .9rem }
th, td { text-align: left; vertical-align: top; padding: .25rem .8rem .25rem 0; border-bottom: 1px solid var(--line) }
th, td:not(:last-child) { white-space: nowrap } td:last-child { width: 100% }
footer { margin-top: 2rem; font-size: .85rem }
`;

/** One page that needs nothing else. It has no script, and its policy allows none. */
export function* htmlReport(title: string, results: SuiteResult[]): Generator<string> {
  const totals = totalsOf(results);
  const status = results.some(({ tests }) => tests.some(({ failures }) => failures.length > 0)) ? "failed" : "passed";
  yield `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${html(title)}: ${totals}</title>
<style>${STYLE}</style>
<main>
<h1>${html(title)}</h1>
<p class="total ${status}">${totals}</p>
`;
  for (const { name, tests } of results) {
    if (name !== title) yield `<h2>${html(name)}</h2>\n`;
    for (const test of tests) yield testSection(name, test);
  }
  yield `</main>\n<footer>Made by ccfsim ${packageVersion()}, a simulator. This is no certification by DTCC.</footer>\n</html>\n`;
}

function testSection(suiteName: string, { name, seconds, steps, failures, journal }: TestResult): string {
  const status = failures.length > 0 ? "failed" : "passed";
  const parts = failures.map((failure) => block(reasonLines(suiteName, failure).join("\n"), "reason"));
  if (steps.length > 0) parts.push(`<h3>Steps</h3><ol>${steps.map(stepItem).join("")}</ol>`);
  if (journal.length > 0) {
    const head = "<tr><th>Entry<th>Time (Eastern)<th>Door<th>Function<th>Outcome<th>What happened";
    parts.push(`<h3>The host's journal</h3><table>${head}${journal.map(entryRow).join("")}</table>`);
  }
  const summary = `${badge(status)} ${html(name)} <small>${seconds.toFixed(1)} s</small>`;
  return `<details${status === "failed" ? " open" : ""}><summary>${summary}</summary><div>${parts.join("\n")}</div></details>\n`;
}

function stepItem({ title, status, exitCode, output }: StepResult): string {
  const exit = exitCode === undefined ? "" : ` <small>exit code ${exitCode}</small>`;
  return `<li>${badge(status)} <code>${html(title)}</code>${exit}${output ? block(output, "output") : ""}`;
}

function entryRow(entry: EntryEvidence): string {
  const cells = [
    String(entry.id),
    entry.at.slice(0, 19).replace("T", " "),
    entry.door,
    entry.function ?? "",
    entry.outcome,
  ];
  const errors = entryErrorLines(entry).join("\n");
  return `<tr>${[...cells, entry.summary].map((cell) => `<td>${html(cell)}`).join("")}${errors && block(errors, "errors")}`;
}

function badge(status: StepResult["status"]): string {
  return `<b class="${status}">${status}</b>`;
}

/** It may scroll, so the keyboard must be able to reach it. */
function block(text: string, kind: string): string {
  return `<pre class="${kind}" tabindex="0">${text.split("\n").map(html).join("\n")}</pre>`;
}

function html(text: string): string {
  return printable(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
