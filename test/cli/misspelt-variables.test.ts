import { expect, test } from "vitest";
import { misspeltVariables } from "../../src/cli/options/misspelt-variables.js";
import { createProgram } from "../../src/cli/program.js";

test("a variable that is nearly ours is named, and ours, a user's and those of Kubernetes are not", () => {
  const names = ["SENARIO", "PASSWORT", "SFTP_PORT", "SFTP_PASSWORD", "IMAGE_TAG", "SERVICE_HOST", "PORT"];
  const environment = Object.fromEntries(names.map((name) => [`CCFSIM_${name}`, "x"]));
  expect(misspeltVariables(createProgram(), environment)).toEqual([
    'CCFSIM_SENARIO has no effect; did you mean "CCFSIM_SCENARIO"?',
    'CCFSIM_PASSWORT has no effect; did you mean "CCFSIM_PASSWORD"?',
  ]);
});
