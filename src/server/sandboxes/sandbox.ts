import { clearTimeout, setTimeout } from "node:timers";
import type { Exercises } from "../../checks/exercises.js";
import { InputError } from "../../config/input-error.js";
import type { SandboxSite, Site } from "../../doors/site.js";
import type { Host } from "../../host/host.js";

export interface SandboxParts {
  name: string;
  host: Host;
  exercises: Exercises;
  token: string | undefined;
  ports: Site["ports"];
  idleMinutes: number;
  /** Called as it ends, before its host stops. */
  onEnd(gone: InputError): Promise<void>;
}

/** A whole host of its own behind the server's ports. Its host's "stop" event tells of its end. */
export class Sandbox implements SandboxSite {
  readonly name: string;
  readonly host: Host;
  readonly exercises: Exercises;
  readonly token: string | undefined;
  readonly idleMinutes: number;
  readonly userSuffix: string;
  readonly path: string;
  ports: Site["ports"];
  gone: InputError | undefined;
  private readonly onEnd: SandboxParts["onEnd"];
  private readonly holders = new Set<symbol>();
  private expiry: NodeJS.Timeout | undefined;
  private ending: Promise<void> | undefined;

  constructor(parts: SandboxParts) {
    this.name = parts.name;
    this.host = parts.host;
    this.exercises = parts.exercises;
    this.token = parts.token;
    this.ports = parts.ports;
    this.idleMinutes = parts.idleMinutes;
    this.onEnd = parts.onEnd;
    this.userSuffix = `+${parts.name}`;
    this.path = `/sandbox/${parts.name}`;
  }

  hold(): () => void {
    const holder = Symbol();
    this.holders.add(holder);
    clearTimeout(this.expiry);
    return () => {
      const wasLast = this.holders.delete(holder) && this.holders.size === 0;
      if (!wasLast || this.gone || this.idleMinutes === Number.POSITIVE_INFINITY) return;
      this.expiry = setTimeout(() => this.expire(), this.idleMinutes * 60_000).unref();
    };
  }

  /** What a user name's suffix leads to on the sandbox's own port. */
  itself(name: string = this.name): Sandbox {
    if (name !== this.name)
      throw new InputError("This port leads to another sandbox than the user name's.", "forbidden");
    return this;
  }

  delete(): Promise<void> {
    return this.end("it was deleted");
  }

  /** `cause` completes "The sandbox has gone:". */
  end(cause: string): Promise<void> {
    if (!this.gone) {
      this.gone = new InputError(`The sandbox ${this.name} has gone: ${cause}.`, "not-found");
      clearTimeout(this.expiry);
      this.ending = Promise.all([this.onEnd(this.gone), this.host.stop()]).then(() => {});
    }
    return this.ending ?? Promise.resolve();
  }

  private expire(): void {
    this.end(`nobody used it for ${this.idleMinutes} min (idleMinutes)`).catch((error: unknown) =>
      this.host.log.error({ err: error }, "could not end an idle sandbox"),
    );
  }
}
