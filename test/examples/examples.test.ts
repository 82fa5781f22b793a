import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ccfsim, needsPrograms, ROOT, run, serve } from "../support/programs.js";
import { copyOf, yamlOf } from "./example-files.js";

test("the vitest example passes, and asks for this version's tarball", async () => {
  const project = copyOf("vitest");
  symlinkSync(join(ROOT, "node_modules", "vitest"), join(project.cwd, "node_modules", "vitest"));
  const { status, stdout, stderr } = await run(process.execPath, ["node_modules/vitest/vitest.mjs", "run"], project);
  expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: expect.stringMatching(/Tests +4 passed/) });
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(yamlOf("vitest/package.json").devDependencies.ccfsim).toBe(`file:./ccfsim-${version}.tgz`);
});

test("the Jest example passes with Jest's default settings, under fake timers too", async () => {
  const jest = join(ROOT, "node_modules", "jest", "bin", "jest.js");
  const { status, stderr } = await run(process.execPath, [jest], copyOf("jest"));
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringMatching(/Tests: +4 passed/) });
  expect(stderr).not.toContain("did not exit");
  expect(yamlOf("jest/package.json").devDependencies.ccfsim).toBe(yamlOf("vitest/package.json").devDependencies.ccfsim);
});

test("require and import give a plain program the same library", async () => {
  const program = 'import("ccfsim").then(({ InputError }) => console.log(InputError === require("ccfsim").InputError))';
  expect(await run(process.execPath, ["-e", program], copyOf("jest"))).toMatchObject({ stdout: "true\n", stderr: "" });
});

test("the Python example passes with no site packages", async (context) => {
  needsPrograms(context, "python3");
  const { status, stderr } = await run("python3", ["-S", "-m", "unittest"], copyOf("python"));
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringMatching(/Ran 2 tests/) });
});

test("the Compose example's command works against a host with its settings", async () => {
  const { dtc, tests } = yamlOf("compose/compose.yaml").services;
  const { ports } = await serve([], { env: dtc.environment });
  const env = { ...tests.environment, CCFSIM_HOST: "127.0.0.1", CCFSIM_SFTP_PORT: String(ports.sftp) };
  expect(await ccfsim(tests.command, { env })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("ALDER SEC"),
  });
});

test("the CI example's commands send a file and leave a report", async () => {
  const { env, steps } = yamlOf("ci/github-actions.yml").jobs.contract;
  const commands = steps.flatMap((step) => step.run?.split("\n").filter((line) => line.startsWith("ccfsim ")) ?? []);
  const { ports } = await serve(/^ccfsim serve (.*?) >/.exec(commands.shift())[1].split(" "));
  const project = copyOf("ci");
  cpSync(join(ROOT, "examples", "tenders.csv"), join(project.cwd, "tenders.csv"));
  Object.assign(project.env, env, { CCFSIM_SFTP_PORT: String(ports.sftp), CCFSIM_HTTP_PORT: String(ports.http) });
  expect(await run("sh", ["-ec", commands.join("\n")], project)).toMatchObject({ status: 0, stderr: "" });
  expect(readFileSync(join(project.cwd, "ccfsim-report.xml"), "utf8")).toContain('tests="1" failures="0"');
  const upload = steps.find((step) => step.uses?.startsWith("actions/upload-artifact@"));
  expect(upload).toMatchObject({ if: expect.stringContaining("!cancelled()") });
  expect(upload.with.path.split("\n")).toContain("ccfsim-report.xml");
});
