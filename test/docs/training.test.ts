import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { onPorts } from "../support/docs.js";
import { needsPrograms, run, SSH_OPTIONS } from "../support/programs.js";
import { manualPage } from "./page.js";
import { readerInProject } from "./reader.js";

const page = manualPage("docs/training.md");
const servePractice = page.line("--data practice");
const serveClass = page.line("--data class");
const checkHealth = page.line("/health");
const logOn = page.line("sftp -P");
const fetchBoard = page.line("format=csv");

test("the guide has no code that nothing runs", () => {
  expect(page.linesLeft()).toEqual([]);
});

test("the guide's first command keeps results in its folder", async () => {
  const reader = await readerInProject();
  const { url } = await reader.leaveRunning(servePractice);
  await fetch(`${url}/api/exercises/repair-a-tender/start`, { method: "POST" });
  expect(existsSync(join(reader.cwd, "practice", "training.json"))).toBe(true);
});

test("the guide's commands start a class's server, reach it and fetch the board", async (context) => {
  needsPrograms(context, "curl", "sftp", "sshpass");
  // Tests keep to loopback, where a server has a token only if it is given one.
  const reader = await readerInProject({ CCFSIM_TOKEN: "sesame" });
  const { url, ports } = await reader.leaveRunning(serveClass.replace("0.0.0.0", "127.0.0.1"));
  const here = (command: string) => onPorts(command, ports).replace("trainer.example", "127.0.0.1");
  expect((await reader.type(here(checkHealth))).stdout).toMatch(/^{"status":"ok"/);

  const headers = { authorization: "Bearer sesame" };
  await fetch(`${url}/api/class`, { method: "POST", headers });
  const joined = await fetch(`${url}/api/class/trainees`, { method: "POST", headers, body: '{"name": "Ann"}' });
  const { id } = await joined.json();
  const [sftp, ...args] = here(logOn)
    .replace(/ann-\w+/, id)
    .split(" ");
  const listing = await run("sshpass", ["-e", sftp, ...SSH_OPTIONS, ...args], {
    env: { SSHPASS: "ALDER1" },
    input: "ls /in\n",
  });
  expect(listing.stdout).toContain("RTP5");

  await reader.type(here(fetchBoard));
  expect(readFileSync(join(reader.cwd, "class.csv"), "utf8")).toMatch(/^Ann,repair-a-tender,.*,not begun/m);
});
