import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { codeBlock } from "../support/docs.js";
import { scratchFolder } from "../support/host.js";
import { CLI, ROOT, run } from "../support/programs.js";

/** Keeps npm and the client out of the user's own folders, and npx away from the registry. */
const apart = () => ({ XDG_DATA_HOME: scratchFolder(), npm_config_cache: scratchFolder(), npm_config_offline: "true" });

/** Does in a folder what a reader of the manual does there. */
export function readerIn(cwd: string, variables: Record<string, string> = {}) {
  const env = { ...apart(), ...variables };
  return {
    cwd,
    save: (name: string, text: string) => writeFileSync(join(cwd, name), text),
    type: (commands: string, more = {}) => run("sh", ["-ec", commands], { cwd, env: { ...env, ...more } }),
    leaveRunning: (command: string) => startServer(command, cwd, env),
  };
}

/** A reader in a project that has the package, as npm links it, and has copied the examples as the README says. */
export async function readerInProject(variables?: Record<string, string>) {
  const reader = readerIn(scratchFolder(), variables);
  const modules = join(reader.cwd, "node_modules");
  mkdirSync(join(modules, ".bin"), { recursive: true });
  symlinkSync(ROOT, join(modules, "ccfsim"));
  symlinkSync(CLI, join(modules, ".bin", "ccfsim"));
  const { status, stderr } = await reader.type(/^cp .*/m.exec(codeBlock("README.md", "npm install"))[0]);
  if (status !== 0) throw new Error(stderr);
  return reader;
}

/** Variables move the server to free ports, so that the command can run as the page has it. */
async function startServer(command: string, cwd: string, variables: Record<string, string>) {
  const readyFile = join(scratchFolder(), "ready.json");
  const free = { CCFSIM_SFTP_PORT: "0", CCFSIM_MDH_PORT: "0", CCFSIM_HTTP_PORT: "0", CCFSIM_READY_FILE: readyFile };
  const env = { ...process.env, ...variables, ...free };
  // npm puts the server below a shell or two, so it gets a process group that can be ended as one.
  const shell = spawn("sh", ["-ec", command], { cwd, env, detached: true, stdio: ["ignore", "ignore", "pipe"] });
  let log = "";
  shell.stderr.on("data", (chunk) => (log += chunk));
  const closed = once(shell, "close");
  onTestFinished(async () => {
    if (shell.exitCode === null) process.kill(-shell.pid, "SIGKILL");
    await closed;
  });
  while (!existsSync(readyFile)) {
    if (shell.exitCode !== null) throw new Error(`${command} ended: ${log}`);
    await setTimeout(20);
  }
  const ports = JSON.parse(readFileSync(readyFile, "utf8"));
  return { ports, url: `http://127.0.0.1:${ports.http}` };
}
