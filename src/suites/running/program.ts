import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { setTimeout } from "node:timers/promises";
import { InputError, messageOf } from "../../config/input-error.js";
import { OutputTail } from "./output-tail.js";

/** How long a program has to tidy up, once it is told to end. */
const GRACE_MS = 1000;
/** How long to wait for the last output. A child in the background can hold the pipes open for ever. */
const DRAIN_MS = 200;
const POLL_MS = 20;
const ON_WINDOWS = process.platform === "win32";

/** A user's command, run by the shell in a process group of its own. */
export class Program {
  readonly output = new OutputTail();
  private readonly child: ChildProcess;
  private readonly closed: Promise<unknown>;
  private ending: Promise<void> | undefined;

  constructor(command: string, cwd: string, env: NodeJS.ProcessEnv) {
    this.child = spawn(command, { cwd, env, shell: true, detached: !ON_WINDOWS, stdio: ["ignore", "pipe", "pipe"] });
    this.child.stdout?.on("data", this.output.add);
    this.child.stderr?.on("data", this.output.add);
    this.closed = once(this.child, "close").catch(() => {});
    process.setMaxListeners(process.getMaxListeners() + 1).on("exit", this.kill);
  }

  /** Its exit code, which for a signal is 128 more than its number. Undefined if it had to be ended. */
  async exitCode(timeoutSeconds: number, stop: AbortSignal): Promise<number | undefined> {
    const patience = new AbortController();
    const giveUp = (): void => patience.abort();
    const timer = globalThis.setTimeout(giveUp, timeoutSeconds * 1000);
    stop.addEventListener("abort", giveUp);
    if (stop.aborted) giveUp();
    try {
      const [code, signal] = await once(this.child, "exit", { signal: patience.signal });
      await Promise.race([this.closed, setTimeout(DRAIN_MS, undefined, { ref: false })]);
      // The number of a group that is gone may go to another before the test ends.
      if (!this.signal(0)) await this.end();
      return code ?? 128 + constants.signals[signal as NodeJS.Signals];
    } catch (error) {
      if (!patience.signal.aborted) throw new InputError(`The program could not be started: ${messageOf(error)}`);
      await this.end();
      return undefined;
    } finally {
      clearTimeout(timer);
      stop.removeEventListener("abort", giveUp);
    }
  }

  /** Ends it and all that it started. */
  end(): Promise<void> {
    this.ending ??= this.endGroup();
    return this.ending;
  }

  private async endGroup(): Promise<void> {
    let isAlive = this.signal("SIGTERM");
    for (let waited = 0; isAlive && waited < GRACE_MS; waited += POLL_MS) {
      await setTimeout(POLL_MS);
      isAlive = this.signal(0);
    }
    if (isAlive) this.kill();
    this.child.stdout?.destroy();
    this.child.stderr?.destroy();
    process.off("exit", this.kill).setMaxListeners(process.getMaxListeners() - 1);
  }

  private readonly kill = (): void => void this.signal("SIGKILL");

  /** False if nothing of the group is left. */
  private signal(signal: NodeJS.Signals | 0): boolean {
    const { pid, exitCode } = this.child;
    if (pid === undefined) return false;
    if (ON_WINDOWS) {
      if (exitCode === null) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
      return false;
    }
    try {
      return process.kill(-pid, signal);
    } catch {
      return false;
    }
  }
}
