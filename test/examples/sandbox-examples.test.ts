import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, type TestContext, test } from "vitest";
import { LONG, TIMEOUT } from "../sturdiness/size.js";
import { scratchFolder } from "../support/host.js";
import { ccfsim, needs, needsPrograms, ROOT, run, serve } from "../support/programs.js";
import { copyOf, yamlOf } from "./example-files.js";

const JARS = ["junit-jupiter-api", "junit-jupiter-engine", "junit-platform-console", "jsch", "gson"].map(
  (name) => `/usr/share/java/${name}.jar`,
);

/** A shell in a copy of the pytest example. */
function pytestProject(context: TestContext) {
  // Debian's packages are for Debian's Python, which need not be the first on the path.
  const PATH = `/usr/bin:${process.env.PATH}`;
  const imports = spawnSync("/usr/bin/python3", ["-c", "import paramiko, pytest, requests, xdist"]);
  needs(context, "pytest with xdist, paramiko and requests", imports.status === 0);
  const { cwd } = copyOf("pytest");
  const shell = (command: string, env: object) =>
    run("sh", ["-ec", command], { cwd, env: { ...env, PATH, NO_COLOR: "1", no_proxy: "127.0.0.1" } });
  return { cwd, shell };
}

async function expectNoSandboxes(env: NodeJS.ProcessEnv) {
  expect(await ccfsim(["sandbox", "list"], { env })).toMatchObject({ stdout: "The server has no sandboxes.\n" });
}

test("the pytest example passes with 4 workers against one server, run after run", TIMEOUT, async (context) => {
  const { shell } = pytestProject(context);
  const env = { CCFSIM_URL: (await serve()).url };
  for (let round = 1; round <= (LONG ? 20 : 1); round++) {
    const { status, stdout } = await shell("python3 -m pytest -n 4", env);
    expect({ round, status, stdout }).toEqual({ round, status: 0, stdout: expect.stringContaining(" 6 passed") });
  }
  await expectNoSandboxes(env);
});

test("a pytest test that fails shows its sandbox's journal, and still deletes it", async (context) => {
  const { cwd, shell } = pytestProject(context);
  const failing = '\ndef test_wrong(dtc):\n    dtc.send("RTP5", tender_file(100))\n    assert False\n';
  appendFileSync(join(cwd, "test_dtc.py"), failing);
  const env = { CCFSIM_URL: (await serve()).url };
  expect(await shell("python3 -m pytest -k test_wrong", env)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Captured stdout teardown.*accepted: 1 detail accepted.*1 failed, 6 deselected in/s),
  });
  await expectNoSandboxes(env);
});

test("the service container's settings suit the workflow's test command, which needs the token", async (context) => {
  const { cwd, shell } = pytestProject(context);
  const job = yamlOf("ci/service-container.yml").jobs.integration;
  // As in the image, the server's own host has a data folder.
  const { url } = await serve(["--data", scratchFolder()], { env: job.services.dtc.env });
  const env = { ...job.env, CCFSIM_URL: url };
  const command = job.steps.find((step) => step.run?.includes("pytest")).run;
  expect(await shell(command, env)).toMatchObject({ status: 0 });
  expect(readFileSync(join(cwd, job.steps.at(-1).with.path), "utf8")).toMatch(/failures="0" skipped="0" tests="6"/);
  await expectNoSandboxes(env);
  expect(await shell("python3 -m pytest -x", { CCFSIM_URL: url })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/RuntimeError: POST \/api\/sandboxes: .*token/),
  });
});

test("the workflow publishes the image's SFTP and HTTP ports under their own numbers", () => {
  const { services, env } = yamlOf("ci/service-container.yml").jobs.integration;
  const [, sftp, http] = /^EXPOSE (\d+) \d+ (\d+)$/m.exec(readFileSync(join(ROOT, "Dockerfile"), "utf8"));
  expect(services.dtc.ports).toEqual([sftp, http].map((port) => `127.0.0.1:${port}:${port}`));
  expect(env.CCFSIM_URL).toBe(`http://127.0.0.1:${http}`);
});

test("the JUnit example compiles, and passes with and without a token", TIMEOUT, async (context) => {
  needsPrograms(context, "javac", "java");
  needs(context, "JUnit 5 with JSch and Gson", JARS.every(existsSync));
  const { cwd } = copyOf("junit");
  const classPath = ["-cp", ["classes", "src/test/resources", ...JARS].join(":")];
  const folder = join(cwd, "src/test/java/example");
  const sources = readdirSync(folder).map((name) => join(folder, name));
  expect(await run("javac", [...classPath, "-d", "classes", ...sources], { cwd })).toMatchObject({ status: 0 });
  const launcher = ["org.junit.platform.console.ConsoleLauncher", "--select-package", "example"];
  for (const token of [{}, { CCFSIM_TOKEN: "change-me" }]) {
    const env = { ...token, CCFSIM_URL: (await serve([], { env: token })).url };
    expect(await run("java", ["-XX:TieredStopAtLevel=1", ...classPath, ...launcher], { cwd, env })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(" 3 tests successful"),
    });
    await expectNoSandboxes(env);
  }
});
