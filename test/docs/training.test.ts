import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codeBlock, onPorts } from "../support/docs.js";
import { scratchFolder } from "../support/host.js";
import { needsPrograms, run, SSH_OPTIONS, serve } from "../support/programs.js";

const block = (marker: string) => codeBlock("docs/training.md", marker).trim();

/** Tests keep to loopback, where a server has a token only if it is given one. */
const flagsOf = (marker: string) =>
  block(marker).replace("ccfsim serve ", "").replace("0.0.0.0", "127.0.0.1").split(" ");

test("the guide's first command keeps results in its folder", { timeout: 60_000 }, async () => {
  const cwd = scratchFolder();
  const { url } = await serve(flagsOf("--data practice"), { cwd });
  await fetch(`${url}/api/exercises/repair-a-tender/start`, { method: "POST" });
  expect(existsSync(join(cwd, "practice", "training.json"))).toBe(true);
});

test("the guide's commands start a class's server, reach it and fetch the board", {
  timeout: 60_000,
}, async (context) => {
  needsPrograms(context, "curl", "sftp", "sshpass");
  const options = { cwd: scratchFolder(), env: { CCFSIM_TOKEN: "sesame", SSHPASS: "ALDER1" } };
  const { url, ports } = await serve(flagsOf("--host 0.0.0.0"), options);
  const here = (marker: string) => onPorts(block(marker), ports).replace("trainer.example", "127.0.0.1");
  expect((await run("sh", ["-ec", here("/health")])).stdout).toMatch(/^{"status":"ok"/);

  const headers = { authorization: "Bearer sesame" };
  await fetch(`${url}/api/class`, { method: "POST", headers });
  const joined = await fetch(`${url}/api/class/trainees`, { method: "POST", headers, body: '{"name": "Ann"}' });
  const { id } = await joined.json();
  const [sftp, ...args] = here("sftp -P")
    .replace(/ann-\w+/, id)
    .split(" ");
  const listing = await run("sshpass", ["-e", sftp, ...SSH_OPTIONS, ...args], { ...options, input: "ls /in\n" });
  expect(listing.stdout).toContain("RTP5");

  await run("sh", ["-ec", here("format=csv")], options);
  expect(readFileSync(join(options.cwd, "class.csv"), "utf8")).toMatch(/^Ann,repair-a-tender,.*,not begun/m);
});
