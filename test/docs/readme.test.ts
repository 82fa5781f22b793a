import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { codeBlock, onPorts } from "../support/docs.js";
import { scratchFolder, testHost } from "../support/host.js";
import { needsPrograms, pathOf, ROOT } from "../support/programs.js";
import { readReply } from "../support/records.js";
import { manualPage } from "./page.js";
import { readerIn, readerInProject } from "./reader.js";

const page = manualPage("README.md");
const start = page.line("npm start");
const certify = page.block("npx ccfsim certify");
const verdict = page.block("FAIL");
const upload = page.block("/api/journal");
const client = page.block("ccfsim send");

test("the README has no code that nothing runs", () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(page.linesLeft()).toEqual([
    // .ci/run runs it, and this test is part of it.
    "npm test     # runs the project's tests",
    // It needs the registry, so `npm run check:package` installs the tarball.
    `npm install --save-dev ./ccfsim-${version}.tgz`,
    // readerInProject runs it for every guide.
    "cp -R node_modules/ccfsim/examples .",
  ]);
});

/** In a tree that is set up, `npm start` installs nothing. In any other it would remove the running tests' packages. */
function pathWithoutNpmCi() {
  const folder = scratchFolder();
  const script = `#!/bin/sh\n[ "$1" != ci ] && exec "${pathOf("npm")}" "$@"\n`;
  writeFileSync(join(folder, "npm"), script, { mode: 0o755 });
  return folder + delimiter + process.env.PATH;
}

test("npm start serves the console, and the README's commands work against it one after another", async (context) => {
  needsPrograms(context, "curl");
  const reader = readerIn(ROOT, { PATH: pathWithoutNpmCi() });
  const { ports, url } = await reader.leaveRunning(start);
  expect(await (await fetch(url)).text()).toContain("<title>ccfsim");

  const outputs = [];
  for (const line of onPorts(upload, ports).trim().split("\n")) {
    const { status, bytes, stderr } = await reader.type(line);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    outputs.push(bytes);
  }
  expect(readReply(outputs[1])).toMatchObject({ code: "X", valid: 3, invalid: 1, areas: ["CAAY9ACA"] });
  expect(JSON.parse(outputs[2])).toContainEqual({ participant: "00002001", cusip: "99000A992", quantity: 1500 });
  expect(JSON.parse(outputs[3]).entries[0].errors[0].text).toContain("holds fewer shares");

  const { status, stdout, stderr } = await reader.type(client, { CCFSIM_SFTP_PORT: String(ports.sftp) });
  expect(status, stderr).toBe(0);
  for (const part of ["details accepted", "99000BAA5", "holds fewer shares"]) expect(stdout).toContain(part);
});

test("the README's certification prints what the README shows, in a project too", async (context) => {
  needsPrograms(context, "curl");
  const reader = await readerInProject();
  const { status, stdout } = await reader.type(certify);
  expect(status).toBe(1);
  expect(stdout).toContain(verdict);
});

test("the docs' scenario loads", async () => {
  const host = await testHost({ scenario: Buffer.from(codeBlock("docs/scenarios.md", "participants:")) });
  expect(await host.state.list("offers")).toMatchObject([{ start: "2026-03-03", end: "2026-03-24" }]);
});
