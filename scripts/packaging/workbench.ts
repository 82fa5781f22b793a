import {
  type ChildProcess,
  execFileSync,
  type SpawnOptions,
  type SpawnSyncOptions,
  spawn,
  spawnSync,
} from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { packagePath } from "../../src/config/package-files.js";
import type { Ports } from "../../src/server/open-server.js";

const START_SECONDS = 60;

/** A scratch folder outside the checkout, in which a check installs and runs things. It is cleared up afterwards. */
export class Workbench {
  readonly folder: string = mkdtempSync(join(tmpdir(), "ccfsim-check-"));
  /** The caller's, without what `npm run` and the user's own ccfsim settings have put there. */
  readonly env: NodeJS.ProcessEnv = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(CCFSIM_|npm_(package|lifecycle)_|npm_config_local_prefix)/.test(name),
    ),
  );
  private readonly servers: ChildProcess[] = [];

  /** With `quick`, npm trusts what it has cached. */
  static async use(quick: boolean, check: (bench: Workbench) => Promise<void>): Promise<void> {
    const bench = new Workbench();
    try {
      chmodSync(bench.folder, 0o755);
      const path = (bench.env.PATH ?? "").split(":").filter((folder) => !folder.includes("node_modules"));
      const quiet = { npm_config_audit: "false", npm_config_fund: "false", npm_config_update_notifier: "false" };
      const noBuildTools = { CC: "false", CXX: "false", NODE_GYP_FORCE_PYTHON: "false" };
      Object.assign(bench.env, quiet, noBuildTools, { PATH: path.join(":") });
      if (quick) bench.env.npm_config_prefer_offline = "true";
      await check(bench);
    } finally {
      for (const server of bench.servers) server.kill("SIGKILL");
      rmSync(bench.folder, { recursive: true, force: true });
    }
  }

  /** The files that a commit of the checkout would hold, as they are now. */
  copySources(name: string): string {
    const list = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
    const files = execFileSync("git", list, { cwd: packagePath(), encoding: "utf8" }).split("\0");
    for (const file of files.filter((file) => file && existsSync(packagePath(file)))) {
      cpSync(packagePath(file), join(this.folder, name, file));
    }
    return join(this.folder, name);
  }

  /** Gives the standard output, and throws with all the output if the exit code is another. */
  run([program = "", ...args]: string[], options: SpawnSyncOptions, expected = 0): string {
    const { status, stdout, stderr, error } = spawnSync(program, args, { env: this.env, ...options, encoding: "utf8" });
    if (status === expected) return stdout;
    throw new Error(
      `${program} ${args.join(" ")} ended with ${error?.message ?? status}, not ${expected}:\n${stdout}${stderr}`,
    );
  }

  /** Starts a host on free loopback ports. `stop` gives its exit code. */
  async serve(
    [program = "", ...args]: string[],
    options: SpawnOptions,
    readyFile: string,
  ): Promise<{ ports: Ports; stop(): Promise<unknown> }> {
    const ports = { CCFSIM_SFTP_PORT: "0", CCFSIM_MDH_PORT: "0", CCFSIM_HTTP_PORT: "0" };
    const env = {
      ...options.env,
      ...ports,
      CCFSIM_HOST: "127.0.0.1",
      CCFSIM_READY_FILE: readyFile,
      CCFSIM_LOG_LEVEL: "warn",
    };
    rmSync(readyFile, { force: true });
    const server = spawn(program, args, { ...options, env, stdio: ["ignore", "ignore", "inherit"] });
    this.servers.push(server);
    await once(server, "spawn");
    for (let tenths = 0; !existsSync(readyFile); tenths++) {
      if (server.exitCode !== null || tenths > START_SECONDS * 10) throw new Error("The host did not start.");
      await setTimeout(100);
    }
    const stop = async (): Promise<unknown> => server.kill("SIGTERM") && (await once(server, "exit"))[0];
    return { ports: JSON.parse(readFileSync(readyFile, "utf8")) as Ports, stop };
  }

  /** Installs a program that is on the registry, such as "node@22" or "pnpm@10", and gives the folder to put on the PATH. */
  private fetchProgram(spec: string): string {
    const cwd = join(this.folder, "programs", spec);
    if (!existsSync(cwd)) {
      mkdirSync(cwd, { recursive: true });
      // The script of the package `node` picks the binary for this platform.
      writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, allowScripts: { node: true } }));
      this.run(["npm", "install", spec], { cwd });
    }
    return join(cwd, "node_modules", ".bin");
  }

  /** The environment, with these programs from the registry first on its PATH. */
  envWith(...specs: string[]): NodeJS.ProcessEnv {
    return { ...this.env, PATH: [...specs.map((spec) => this.fetchProgram(spec)), this.env.PATH].join(":") };
  }
}

export function passed(what: string): void {
  console.log(`ok  ${what}`);
}
