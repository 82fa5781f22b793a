import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/host.js";
import { ccfsim, FREE_PORTS, run, serve } from "../support/programs.js";

/** Options for a process that runs this code first. */
function after(code: string) {
  const file = join(scratchFolder(), "first.cjs");
  writeFileSync(file, code);
  return { env: { NODE_OPTIONS: `--require "${file}"` } };
}

const asNode = (version: string) => after(`Object.defineProperty(process.versions, "node", { value: "${version}" })`);
const NO_ADDONS = 'process.dlopen = () => { throw new Error("wrong machine\\nand more"); };';

test("a host with a data folder prints no warning of Node's", async () => {
  const host = await serve(["--data", scratchFolder(), "--log-level", "warn"]);
  expect(await host.stop()).toMatchObject({ status: 0, stderr: "" });
});

test.runIf(process.versions.node.localeCompare("22.16", "en", { numeric: true }) >= 0)(
  "a Node with SQLite of its own needs no addon",
  async () => {
    expect((await (await serve([], after(NO_ADDONS))).stop()).status).toBe(0);
  },
);

test("a platform with no SQLite gets one line with the remedy", async () => {
  const noSqlite = after(`${NO_ADDONS} process.getBuiltinModule = () => undefined;`);
  const { status, stderr } = await ccfsim(["serve", ...FREE_PORTS], noSqlite);
  expect(stderr).toMatch(/^ccfsim: Node .* did not load \(.+\)\. Use Node 22\.16 or later.*\n$/);
  expect(status).toBe(2);
});

test.each(["18.20.8", "20.9.0", "20.18.3"])("Node %s gets one line with the remedy", async (version) => {
  const line = `This is Node ${version}. Install Node 20.19 or later from https://nodejs.org.\n`;
  expect(await ccfsim(["--version"], asNode(version))).toMatchObject({ status: 2, stderr: `ccfsim: ${line}` });
  const setUp = await run(process.execPath, ["scripts/setup.js"], asNode(version));
  expect(setUp).toMatchObject({ status: 1, stderr: `Set-up failed: ${line}` });
});

test.each(["20.19.0", "22.0.0"])("Node %s is let through", async (version) => {
  expect(await ccfsim(["--version"], asNode(version))).toMatchObject({ status: 0, stderr: "" });
});
