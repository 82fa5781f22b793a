// Runs the tests that depend on the SQLite driver under the newer Nodes, which bring their own.
// Usage: npm run check:nodes
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { packagePath } from "../src/config/package-files.js";
import { passed, Workbench } from "./packaging/workbench.js";

const MAJORS = [22, 24];
const TESTS = [
  "test/store",
  "test/compatibility",
  "test/host/control/snapshots",
  "test/sturdiness/crash",
  "test/sturdiness/full-disk",
];

await Workbench.use(false, async (bench) => {
  for (const major of MAJORS) {
    const options = { cwd: packagePath(), env: bench.envWith(`node@${major}`) };
    assert.match(bench.run(["node", "--version"], options), new RegExp(`^v${major}\\.`));
    const { status, stderr } = spawnSync("node", ["node_modules/vitest/vitest.mjs", "run", ...TESTS], {
      ...options,
      stdio: ["ignore", "inherit", "pipe"],
      encoding: "utf8",
    });
    process.stderr.write(stderr);
    assert.equal(status, 0, `Tests failed on Node ${major}.`);
    assert.doesNotMatch(stderr, /Warning/, `Node ${major} warned on standard error.`);
    passed(`Node ${major}: the tests pass, with no warning`);
  }
});
