import { cpSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import openapiTS, { astToString } from "openapi-typescript";
import { expect, test } from "vitest";
import { scratchFolder, testHost } from "../../../support/host.js";
import { ROOT, run } from "../../../support/programs.js";
import { lines, transmission } from "../../../support/records.js";
import { tender } from "../../../support/tenders.js";

test("a generated client sends a file, moves the clock and reads the journal, under strict tsc", async () => {
  const [host, cwd] = [await testHost(), scratchFolder()];
  const document = await (await fetch(`${host.url}/openapi.json`)).json();
  writeFileSync(join(cwd, "api.ts"), astToString(await openapiTS(document)));
  writeFileSync(join(cwd, "package.json"), '{"type": "module"}');
  writeFileSync(join(cwd, "tenders.txt"), lines(transmission([tender(), tender("VH", 0)])));
  cpSync(new URL("client-program.ts", import.meta.url), join(cwd, "program.ts"));
  symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"));

  const flags = ["--strict", "--skipLibCheck", "--module", "NodeNext", "--target", "ES2022", "--types", "node"];
  const compiled = await run(process.execPath, ["node_modules/typescript/bin/tsc", ...flags, "program.ts"], { cwd });
  expect(compiled).toMatchObject({ status: 0, stdout: "" });
  const { stdout, stderr } = await run(process.execPath, ["program.js", host.url, "tenders.txt"], { cwd });
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual({
    rejects: 1,
    now: "2026-03-10T12:30:00-04:00",
    refused: 409,
    outcomes: ["partial"],
    fired: 0,
    quantities: expect.arrayContaining([49_900]),
  });
}, 120_000);
