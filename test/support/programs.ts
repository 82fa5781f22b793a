import { type SpawnOptions, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { onTestFinished, type TestContext } from "vitest";
import { scratchFolder } from "./host.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist", "cli", "main.js");

/** Skips the test by name if something outside the project is missing, and fails it instead in CI. */
export function needs(context: TestContext, what: string, present: boolean) {
  if (!present && process.env.CI) throw new Error(`CI must have ${what}`);
  if (!present) context.skip(`${what} is not installed`);
}

export function pathOf(program: string) {
  return spawnSync("sh", ["-c", 'command -v "$0"', program], { encoding: "utf8" }).stdout?.trim() || undefined;
}

export function needsPrograms(context: TestContext, ...programs: string[]) {
  for (const program of programs) needs(context, program, pathOf(program) !== undefined);
}

function launch(program: string, args: string[], options: SpawnOptions & { input?: string | Buffer }) {
  const child = spawn(program, args, { cwd: ROOT, ...options, env: { ...process.env, ...options.env } });
  const [out, err]: Buffer[][] = [[], []];
  child.stdout?.on("data", (chunk) => out.push(chunk));
  child.stderr?.on("data", (chunk) => err.push(chunk));
  child.stdin?.on("error", () => {}).end(options.input);
  const output = () => ({
    bytes: Buffer.concat(out),
    stdout: Buffer.concat(out).toString(),
    stderr: Buffer.concat(err).toString(),
  });
  const exited = once(child, "close").then(([status]) => ({ status: status as number | null, ...output() }));
  onTestFinished(() => void child.kill("SIGKILL"));
  return { child, output, exited };
}

/** Runs a program to its end without blocking this process, in which the host may be running. */
export function run(program: string, args: string[], options: SpawnOptions & { input?: string | Buffer } = {}) {
  return launch(program, args, options).exited;
}

export const ccfsim = (args: string[], options: Parameters<typeof run>[2] = {}) =>
  run(process.execPath, [CLI, ...args], options);

export const FREE_PORTS = ["--sftp-port", "0", "--mdh-port", "0", "--http-port", "0"];

/** The built `ccfsim serve`, as a process of its own on free ports. */
export async function serve(args: string[] = [], options: SpawnOptions = {}) {
  const readyFile = join(scratchFolder(), "ready.json");
  const server = launch(process.execPath, [CLI, "serve", ...FREE_PORTS, "--ready-file", readyFile, ...args], options);
  while (!existsSync(readyFile)) {
    if (server.child.exitCode !== null) throw new Error(`serve ended: ${(await server.exited).stderr}`);
    await setTimeout(20);
  }
  const ports = JSON.parse(readFileSync(readyFile, "utf8"));
  const stop = (signal: NodeJS.Signals = "SIGTERM") => {
    server.child.kill(signal);
    return server.exited;
  };
  return { ...server, ports, url: `http://127.0.0.1:${ports.http}`, stop };
}

/** For OpenSSH's programs: touch none of the user's own settings, keys or known hosts. */
export const SSH_OPTIONS = [
  "-F",
  "/dev/null",
  "-oStrictHostKeyChecking=no",
  "-oUserKnownHostsFile=/dev/null",
  "-oIdentitiesOnly=yes",
  "-oLogLevel=ERROR",
];
