import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SAMPLE_NAMES } from "../../src/scenario/faults/sample-names.js";
import { codeBlock } from "../support/docs.js";
import { testHost } from "../support/host.js";
import { ROOT } from "../support/programs.js";
import { shell } from "../tools/shell.js";

const PAGE = "docs/samples-and-coverage.md";
const block = (marker: string) => codeBlock(PAGE, marker);

test("the page names every sample", () => {
  const page = readFileSync(join(ROOT, PAGE), "utf8");
  expect(SAMPLE_NAMES.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

test("the page's commands print what it shows", async () => {
  const host = await testHost({ now: "2026-03-10T15:30" });
  const { stdout, stderr, cwd } = await shell(`
    export CCFSIM_URL=${host.url} CCFSIM_SFTP_PORT=${host.ports.sftp} CCFSIM_SIGNON=2001 CCFSIM_PASSWORD=ALDER1
    export CCFSIM_HOST_KEY=${host.hostKeys[0].fingerprint}
    ${block("ccfsim samples")}${block("fault add")}${block("ccfsim coverage\n")}
    set +e
    ${block("--min 80")} echo "coverage exits $?"
    ${block("ccfsim diff")} echo "diff exits $?"`);
  expect(stdout, stderr).toContain(block("CCFSUM codes"));
  expect(stdout).toContain("coverage exits 1");
  expect(stdout).toContain(`${block("only in A")}diff exits 1`);
  const details = (file: string) => readFileSync(join(cwd, file), "latin1").split("\n").slice(1, -2);
  expect(details("served.dat")).toEqual(details("samples/negative.dat"));
}, 60_000);
