import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { needsPrograms } from "../support/programs.js";
import { manualPage } from "./page.js";
import { readerInProject } from "./reader.js";

const page = manualPage("docs/contract-tests.md");
const collect = page.block("/out/CMOADJ");
const certifyCollector = page.block("'sh collect.sh'\n");
const failure = page.block("FAIL");
const checkTrailer = page.block("awk");
const send = page.block("/in/RTP5");
const certifySender = page.block("certify RTP5");
const suite = page.block("steps:");
const runSuite = page.block("ccfsim test");
const gitlabJob = parse(page.block("artifacts:")).contract;

const TIMEOUT = { timeout: 180_000 };

test("the guide has no code that nothing runs", () => {
  expect(page.linesLeft()).toEqual([]);
});

test(
  "the collector fails while it ignores the count, and the CI job passes once it is mended",
  TIMEOUT,
  async (context) => {
    needsPrograms(context, "curl", "awk");
    const reader = await readerInProject();
    reader.save("collect.sh", collect);
    const { status, stdout } = await reader.type(certifyCollector);
    expect(status).toBe(1);
    expect(stdout.match(/(?<=^ {2}FAIL +)\S.*/gm)).toEqual([
      "A cut-off file fails the job",
      "A wrong record count fails the job",
    ]);
    expect(stdout).toContain(failure);
    expect(stdout).toContain("The program must count the details and compare.");

    reader.save("collect.sh", collect + checkTrailer);
    const job = await reader.type(gitlabJob.script.join("\n"));
    expect(job.status, job.stdout).toBe(0);
    const { paths, reports } = gitlabJob.artifacts;
    const read = (...path: string[]) => readFileSync(join(reader.cwd, ...path), "utf8");
    expect(read(reports.junit)).toContain('name="A cut-off file fails the job"');
    expect(read(paths[0], "dtc.html")).toContain("A cut-off file fails the job");
  },
);

test("the sender is certified, and passes the guide's own suite", TIMEOUT, async (context) => {
  needsPrograms(context, "curl");
  const reader = await readerInProject();
  reader.save("send.sh", send);
  reader.save("tenders.ccf.yaml", suite);
  const certified = await reader.type(certifySender);
  expect(certified.status, certified.stdout).toBe(0);
  expect(await reader.type(runSuite)).toMatchObject({ status: 0, stdout: expect.stringContaining("2 passed") });
});
