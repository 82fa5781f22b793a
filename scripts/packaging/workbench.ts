import {
  type ChildProcess,
  execFileSync,
  type SpawnOptions,
  type SpawnSyncOptions,
  spawn,
  spawnSync,
} from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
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

  static async use(quick: boolean, check: (bench: Workbench) => Promise<void>): Promise<void> {
    const bench = new Workbench();
    try {
      chmodSync(bench.folder, 0o755);
      const path = (bench.env.PATH ?? "").split(":").filter((folder) => !folder.includes("node_modules"));
      const quiet = { npm_config_audit: "false", npm_config_fund: "false", npm_config_update_notifier: "false" };
      Object.assign(bench.env, quiet, { PATH: path.join(":"), JOBS: "max" });
      if (quick) bench.reuseBinaries();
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

  /** Offers the checkout's SQLite binary as the prebuilt one. With no compiler, ssh2 does without its optional addons. */
  private reuseBinaries(): void {
    const sqlite = packagePath("node_modules", "better-sqlite3");
    const { version } = JSON.parse(readFileSync(join(sqlite, "package.json"), "utf8")) as { version: string };
    const prebuilds = join(this.folder, "prebuilds");
    const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
    mkdirSync(prebuilds);
    const archive = ["tar", "-cz", "-f", join(prebuilds, name), "build/Release/better_sqlite3.node"];
    this.run(archive, { cwd: sqlite });
    const noCompiler = { CC: "false", CXX: "false" };
    Object.assign(this.env, noCompiler, {
      npm_config_better_sqlite3_local_prebuilds: prebuilds,
      npm_config_prefer_offline: "true",
    });
  }
}

export function passed(what: string): void {
  console.log(`ok  ${what}`);
}
