import type { Exercises } from "../checks/exercises.js";
import type { InputError } from "../config/input-error.js";
import type { Host } from "../host/host.js";

/** What a door leads to: the server's own host, or a sandbox. */
export interface Site {
  readonly host: Host;
  readonly exercises: Exercises;
  /** Opens this site over HTTP. The server's own token opens every site. */
  readonly token: string | undefined;
  readonly ports: { sftp: number; mdh?: number };
  /** Follows the signon in an SFTP user name. */
  readonly userSuffix: string;
  /** The start of its HTTP paths. */
  readonly path: string;
  /** Once it has ended, the error that says so. */
  readonly gone?: InputError;
  /** Keeps it from expiring until the function that this gives is called. */
  hold(): () => void;
}

export interface SandboxSite extends Site {
  readonly name: string;
  /** Infinity if it never expires. */
  readonly idleMinutes: number;
  /** Ends its connections, and frees all that it held. */
  delete(): Promise<void>;
}

export interface SandboxRequest {
  /** A random one if left out. */
  name?: string;
  /** The server's if left out. */
  scenario?: Parameters<Host["scenario"]["replace"]>[0];
  now?: string;
  /** Gives it an SFTP port and an MDH port of its own. */
  ownPorts?: boolean;
  /** It goes when nobody has used it for this long. 60 if left out. */
  idleMinutes?: number;
}

/** A server's sandboxes, as its doors know them. */
export interface SandboxDirectory {
  create(request: SandboxRequest): Promise<SandboxSite>;
  list(): SandboxSite[];
  /** Throws if there is none, and says whether it has gone. */
  named(name: string): SandboxSite;
}
