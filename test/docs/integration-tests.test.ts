import { expect, test } from "vitest";
import { onPorts } from "../support/docs.js";
import { needsPrograms } from "../support/programs.js";
import { manualPage } from "./page.js";
import { readerInProject } from "./reader.js";

const page = manualPage("docs/integration-tests.md");
const testFile = page.blocks("js").join("\n");
const runTests = page.block("node --test");
const listFields = page.block("ccfsim functions");
const serve = page.block("ccfsim serve");
const useSandbox = page.block("/api/sandboxes");

test("the guide has no code that nothing runs", () => {
  expect(page.linesLeft()).toEqual([]);
});

test("the guide's test file passes in a project that has the package", async () => {
  const reader = await readerInProject();
  reader.save("dtc.test.mjs", testFile);
  const { status, stdout } = await reader.type(runTests);
  expect(status, stdout).toBe(0);
  expect(stdout).toMatch(/pass 5$/m);
  expect((await reader.type(listFields)).stdout).toMatch(/VH: Tender/);
});

test("the guide's commands use a sandbox and delete it", async (context) => {
  needsPrograms(context, "curl");
  const reader = await readerInProject();
  const { ports, url } = await reader.leaveRunning(serve);
  const { status, stdout } = await reader.type(onPorts(useSandbox, ports));
  expect(status).toBe(0);
  expect(stdout).toContain('"outcome":"accepted"');
  expect((await fetch(`${url}/sandbox/test-1/api/clock`)).status).toBe(404);
});
