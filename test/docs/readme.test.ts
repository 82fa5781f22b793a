import { expect, test } from "vitest";
import { codeBlock, onPorts } from "../support/docs.js";
import { scratchFolder, testHost } from "../support/host.js";
import { needsPrograms, run, serve } from "../support/programs.js";
import { readReply } from "../support/records.js";

test("the README's upload gets a CCFSUM and a reject, moves the position, and is explained", async (context) => {
  needsPrograms(context, "curl");
  const { ports } = await serve();
  const outputs = [];
  for (const line of onPorts(codeBlock("README.md", "/api/journal"), ports).trim().split("\n")) {
    const { status, bytes, stderr } = await run("sh", ["-c", line]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    outputs.push(bytes);
  }
  expect(readReply(outputs[1])).toMatchObject({ code: "X", valid: 3, invalid: 1, areas: ["CAAY9ACA"] });
  expect(JSON.parse(outputs[2])).toContainEqual({ participant: "00002001", cusip: "99000A992", quantity: 1500 });
  expect(JSON.parse(outputs[3]).entries[0].errors[0].text).toContain("holds fewer shares");
});

test("the README's client commands send a spreadsheet, collect a file and explain a code", async () => {
  const { ports } = await serve();
  const env = {
    CCFSIM_SFTP_PORT: String(ports.sftp),
    XDG_DATA_HOME: scratchFolder(),
    npm_config_cache: scratchFolder(),
  };
  const { status, stdout } = await run("sh", ["-ec", codeBlock("README.md", "ccfsim send")], { env });
  expect(status).toBe(0);
  for (const part of ["details accepted", "99000BAA5", "holds fewer shares"]) expect(stdout).toContain(part);
});

test("the README's certification prints what the README shows", async (context) => {
  needsPrograms(context, "curl");
  const env = { npm_config_cache: scratchFolder() };
  const { status, stdout } = await run("sh", ["-c", codeBlock("README.md", "npx ccfsim certify")], { env });
  expect(status).toBe(1);
  expect(stdout).toContain(codeBlock("README.md", "FAIL"));
});

test("the docs' scenario loads", async () => {
  const host = await testHost({ scenario: Buffer.from(codeBlock("docs/scenarios.md", "participants:")) });
  expect(await host.state.list("offers")).toMatchObject([{ start: "2026-03-03", end: "2026-03-24" }]);
});
