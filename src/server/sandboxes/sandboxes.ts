import { randomBytes } from "node:crypto";
import { Exercises } from "../../checks/exercises.js";
import { InputError } from "../../config/input-error.js";
import { quote } from "../../config/schema-parts.js";
import type { OpenDoor } from "../../doors/door.js";
import type { SandboxDirectory, SandboxRequest, Site } from "../../doors/site.js";
import { newToken } from "../new-token.js";
import { MOST_SANDBOXES } from "./defaults.js";
import { Sandbox } from "./sandbox.js";

/** For each door, opens one more port, which leads to this sandbox alone. */
export type OwnPorts = Record<"sftp" | "mdh", (sandbox: Sandbox) => Promise<OpenDoor>>;

const IDLE_MINUTES = 60;
const MOST_ENDS_REMEMBERED = 1000;

/** The sandboxes of one server. */
export class Sandboxes implements SandboxDirectory {
  private readonly live = new Map<string, Sandbox>();
  /** By name. They count against the limit, and no door finds them yet. */
  private readonly starting = new Map<string, Promise<Sandbox>>();
  /** What to tell a client of each that has gone, oldest first. */
  private readonly ended = new Map<string, string>();
  private readonly ending = new Set<Promise<unknown>>();
  private stopped = false;

  constructor(
    private readonly main: Site,
    private readonly options: { exercises?: string; maxSandboxes?: number },
    private readonly ownPorts: OwnPorts,
  ) {}

  /** The request has been checked against `SANDBOX_SETTINGS`, except that `idleMinutes` may be Infinity. */
  async create(request: SandboxRequest = {}, token: string = newToken()): Promise<Sandbox> {
    const { name = randomBytes(6).toString("hex") } = request;
    const { maxSandboxes = MOST_SANDBOXES } = this.options;
    if (this.stopped) throw new InputError("The host has stopped.", "unavailable");
    if (this.live.has(name) || this.starting.has(name)) {
      throw new InputError(`A sandbox is already named ${name}. Delete it, or choose another name.`, "conflict");
    }
    if (this.live.size + this.starting.size >= maxSandboxes) {
      const cause = `The server is at its limit of ${maxSandboxes} sandboxes (--max-sandboxes). Delete one first.`;
      throw new InputError(cause, "unavailable");
    }
    const started = this.start(name, request, token);
    this.starting.set(name, started);
    return started.finally(() => this.starting.delete(name));
  }

  /** Oldest first. */
  list(): Sandbox[] {
    return [...this.live.values()];
  }

  named(name: string): Sandbox {
    const sandbox = this.live.get(name);
    if (sandbox) return sandbox;
    throw new InputError(this.ended.get(name) ?? `No sandbox is named ${quote(name)}.`, "not-found");
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await Promise.allSettled(this.starting.values());
    await Promise.all([...this.list().map((sandbox) => sandbox.end("its server has stopped")), ...this.ending]);
  }

  private async start(name: string, request: SandboxRequest, token: string): Promise<Sandbox> {
    const { main } = this;
    const host = await main.host.openSibling(request, main.host.log.child({ sandbox: name }));
    const doors: OpenDoor[] = [];
    const sandbox: Sandbox = new Sandbox({
      name,
      host,
      exercises: new Exercises(host, this.options.exercises),
      token: main.token === undefined ? undefined : token,
      ports: { sftp: main.ports.sftp },
      idleMinutes: request.idleMinutes ?? IDLE_MINUTES,
      onEnd: (gone) => {
        if (this.live.get(name) === sandbox) this.remove(name, gone);
        return this.close(doors);
      },
    });
    const openOwn = async (door: keyof OwnPorts): Promise<number> => {
      const opened = await this.ownPorts[door](sandbox);
      doors.push(opened);
      return opened.port;
    };
    const release = sandbox.hold();
    try {
      if (request.ownPorts) sandbox.ports = { sftp: await openOwn("sftp"), mdh: await openOwn("mdh") };
    } catch (error) {
      await sandbox.delete();
      throw error;
    }
    this.live.set(name, sandbox);
    this.ended.delete(name);
    this.shareJournalBytes();
    host.log.info("made a sandbox");
    release();
    return sandbox;
  }

  private remove(name: string, { message }: InputError): void {
    this.live.delete(name);
    const [oldest = ""] = this.ended.set(name, message).keys();
    if (this.ended.size > MOST_ENDS_REMEMBERED) this.ended.delete(oldest);
    this.shareJournalBytes();
    this.main.host.log.info({ sandbox: name }, message);
  }

  private async close(doors: OpenDoor[]): Promise<void> {
    const closed = Promise.all(doors.map((door) => door.close()));
    this.ending.add(closed);
    await closed.finally(() => this.ending.delete(closed));
  }

  /** A journal grows by itself until it meets its limit, so the sandboxes divide one limit between them. */
  private shareJournalBytes(): void {
    const share = Math.ceil(this.main.host.limits.journalBytes / this.live.size);
    for (const { host } of this.live.values()) host.limits.journalBytes = share;
  }
}
