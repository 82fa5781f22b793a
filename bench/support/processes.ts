import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expectThat } from "./results.js";

export const LOOPBACK = "127.0.0.1";
const MOUNTEBANK = "mountebank@2.9.1";
const PEERS = join("bench", "peers");
const START_TIMEOUT_MS = 120_000;

export const scratch: string = mkdtempSync(join(tmpdir(), "ccfsim-bench-"));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));

export interface Running {
  url: string;
  /** From the spawn to the first good answer. */
  startMs: number;
  /** Resident memory in MB: now, or at its highest so far. */
  memory(which?: "VmRSS" | "VmHWM"): number;
  stop(): Promise<void>;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export function answers(url: string): Promise<boolean> {
  return new Promise((resolve) => {
    get(url, { agent: false }, (response) => resolve(response.resume().statusCode === 200)).on("error", () =>
      resolve(false),
    );
  });
}

export async function launch(args: string[], url: string, healthPath: string): Promise<Running> {
  const start = performance.now();
  const child: ChildProcess = spawn(process.execPath, args, { stdio: "ignore" });
  const kill = (): boolean => child.kill("SIGKILL");
  process.once("exit", kill);
  const exited = once(child, "exit").then(() => process.off("exit", kill));
  while (!(await answers(url + healthPath))) {
    if (child.exitCode !== null || performance.now() - start > START_TIMEOUT_MS)
      throw new Error(`${args.join(" ")} did not start.`);
    await setTimeout(5);
  }
  return {
    url,
    startMs: performance.now() - start,
    memory: (which = "VmRSS") =>
      Number(new RegExp(`${which}:\\s*(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))?.[1]) / 1024,
    async stop() {
      child.kill();
      await exited;
    },
  };
}

export interface RunningCcfsim extends Running {
  sftp: number;
  mdh: number;
  /** Gives the answer's text, and throws if the request is refused. */
  post(path: string, body?: object): Promise<string>;
}

export async function startCcfsim(scenario?: object, ...flags: string[]): Promise<RunningCcfsim> {
  const [sftp, mdh, http] = [await freePort(), await freePort(), await freePort()];
  const file = join(scratch, "scenario.json");
  if (scenario) writeFileSync(file, JSON.stringify(scenario));
  const ports = ["--sftp-port", sftp, "--mdh-port", mdh, "--http-port", http].map(String);
  const args = ["dist/cli/main.js", "serve", ...ports, ...(scenario ? ["--scenario", file] : []), ...flags];
  const running = await launch(args, `http://${LOOPBACK}:${http}`, "/health");
  const post = async (path: string, body?: object): Promise<string> => {
    const response = await fetch(running.url + path, { method: "POST", body: body && JSON.stringify(body) });
    const text = await response.text();
    expectThat(response.ok, `${path} to be accepted, and got ${text}`);
    return text;
  };
  return { ...running, sftp, mdh, post };
}

/** mountebank goes into a folder that Git ignores, and never into the package's dependencies. */
export async function startMountebank(): Promise<Running> {
  const program = join(PEERS, "node_modules", "mountebank", "bin", "mb");
  if (!existsSync(program))
    execFileSync("npm", ["install", "--prefix", PEERS, "--ignore-scripts", MOUNTEBANK], { stdio: "ignore" });
  const port = await freePort();
  const quiet = ["--nologfile", "--loglevel", "warn", "--pidfile", join(scratch, "mb.pid")];
  const args = [program, "start", "--host", LOOPBACK, "--port", String(port), "--localOnly", ...quiet];
  return launch(args, `http://${LOOPBACK}:${port}`, "/imposters");
}

export async function startBareSftp(download: string): Promise<Running & { sftp: number }> {
  const [sftp, http] = [await freePort(), await freePort()];
  const args = [join("bench", "support", "bare-sftp.js"), String(sftp), String(http), download];
  return { ...(await launch(args, `http://${LOOPBACK}:${http}`, "/")), sftp };
}
