import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codeBlock, codeBlocks, onPorts } from "../support/docs.js";
import { scratchFolder } from "../support/host.js";
import { needsPrograms, ROOT, run, serve } from "../support/programs.js";

const PAGE = "docs/integration-tests.md";

test("the guide's test file passes in a project that has the package", async () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules", "ccfsim"));
  writeFileSync(join(cwd, "dtc.test.mjs"), codeBlocks(PAGE, "js").join("\n"));
  const { status, stdout } = await run("sh", ["-c", codeBlock(PAGE, "node --test")], { cwd });
  expect(status, stdout).toBe(0);
  expect(stdout).toMatch(/pass 5$/m);
});

test("the guide's commands use a sandbox and delete it", async (context) => {
  needsPrograms(context, "curl");
  const { ports } = await serve(codeBlock(PAGE, "ccfsim serve").trim().split(" ").slice(3));
  const { status, stdout } = await run("sh", ["-ec", onPorts(codeBlock(PAGE, "/api/sandboxes"), ports)]);
  expect(status).toBe(0);
  expect(stdout).toContain('"outcome":"accepted"');
  expect((await fetch(`http://127.0.0.1:${ports.http}/sandbox/test-1/api/clock`)).status).toBe(404);
});
