import { Exercises } from "../checks/exercises.js";
import { InputError } from "../config/input-error.js";
import { defaultCertsFolder } from "../config/kept-secret.js";
import { isLoopback, reachableAddress } from "../config/loopback.js";
import { closedMdhDoor } from "../doors/closed-door.js";
import type { Address, OpenDoor } from "../doors/door.js";
import { openHttpDoor } from "../doors/http/http-door.js";
import { MdhDoor } from "../doors/mdh/mdh-door.js";
import { SftpDoor } from "../doors/sftp/sftp-door.js";
import { type HostKey, loadHostKeys, publicParts } from "../doors/sftp/ssh/host-keys.js";
import type { Site } from "../doors/site.js";
import { Host, type HostOptions } from "../host/host.js";
import { Classroom } from "./class/classroom.js";
import { TrainingFile } from "./class/training-file.js";
import { newToken } from "./new-token.js";
import { PortPool } from "./sandboxes/port-pool.js";
import { Sandboxes } from "./sandboxes/sandboxes.js";
import { loadTlsIdentity } from "./tls-identity.js";

export interface ServerOptions extends HostOptions {
  /** 127.0.0.1 if left out. On any other address the API needs a token, and one is made if none is given. */
  host?: string;
  /** A free port if left out. */
  sftpPort?: number;
  mdhPort?: number;
  httpPort?: number;
  /** A folder of training scenarios, listed beside ours. */
  exercises?: string;
  /** Where host keys and the TLS certificate are kept. */
  certs?: string;
  /** Encrypts HTTP and MDH. */
  tls?: boolean;
  /** The bearer token that the HTTP API asks for. */
  token?: string;
  /** Also offers SSH algorithms built on SHA-1, for old clients. */
  legacySsh?: boolean;
  /** 200 if left out. */
  maxSandboxes?: number;
  /** FROM-TO: where sandboxes get ports of their own. Any free ones if left out. */
  sandboxPorts?: string;
  /** Closes the server's own host to SFTP and MDH, where the passwords that every sandbox knows would open it. */
  sandboxesOnly?: boolean;
}

/** Only our own suites give `coverage`. */
export type StartOptions = Omit<ServerOptions, "coverage">;

export interface Ports {
  sftp: number;
  mdh: number;
  http: number;
}

export interface Server {
  host: Host;
  sandboxes: Sandboxes;
  address: string;
  ports: Ports;
  /** Of the HTTP door, as a client on this machine reaches it. */
  url: string;
  token: string | undefined;
  hostKeys: HostKey[];
  /** The TLS certificate in PEM, for clients to trust. */
  certificate: string | undefined;
  stop(): Promise<void>;
}

const SANDBOXES_ONLY = "This server leads only to sandboxes (--sandboxes-only).";

/** A host with its doors open. If any part cannot start, nothing is left running. */
export async function openServer(options: ServerOptions = {}): Promise<Server> {
  const { host: bind = "127.0.0.1", certs = defaultCertsFolder(), legacySsh = false, sandboxesOnly } = options;
  if (sandboxesOnly && options.maxSandboxes === 0) {
    throw new InputError("--sandboxes-only needs sandboxes, which --max-sandboxes 0 turns off.");
  }
  const token = options.token || (isLoopback(bind) ? undefined : newToken());
  const hostKeys = await loadHostKeys(certs);
  const tls = options.tls ? await loadTlsIdentity(certs) : undefined;
  const sftpDoor = new SftpDoor({ hostKeys, legacySsh });
  const mdhDoor = new MdhDoor(tls);
  const ownPorts = new PortPool(options.sandboxPorts);
  const host = await Host.open(options);

  const exercises = new Exercises(host, options.exercises);
  const main: Site = { host, exercises, token, ports: { sftp: 0 }, userSuffix: "", path: "", hold: () => () => {} };
  const at = (port = 0): Address => ({ host: bind, port });
  const sandboxes = new Sandboxes(main, options, {
    sftp: (sandbox) => ownPorts.open((port) => sftpDoor.open(sandbox, at(port), (name) => sandbox.itself(name))),
    mdh: (sandbox) => ownPorts.open((port) => mdhDoor.open(sandbox, at(port))),
  });
  const siteNamed = (name: string | undefined): Site => {
    if (name !== undefined) return sandboxes.named(name);
    if (sandboxesOnly) throw new InputError(`${SANDBOXES_ONLY} Put +NAME after the signon.`, "forbidden");
    return main;
  };
  const openMdh = (address: Address): Promise<OpenDoor> =>
    sandboxesOnly
      ? closedMdhDoor(host, address, `${SANDBOXES_ONLY} For MDH, make one with ports of its own.`)
      : mdhDoor.open(main, address);
  const classroom = new Classroom(main, sandboxes, new TrainingFile(options.data));
  const doors: OpenDoor[] = [];
  let stopping: Promise<void> | undefined;
  const stop = (): Promise<void> => {
    stopping ??= Promise.all([
      ...doors.map((door) => door.close()),
      classroom.checkAll().then(() => sandboxes.stop()),
    ]).then(() => host.stop());
    return stopping;
  };
  const portOf = (door: OpenDoor): number => {
    doors.push(door);
    return door.port;
  };
  try {
    host.warnings.add(...exercises.warnings());
    const sftp = portOf(await sftpDoor.open(main, at(options.sftpPort), siteNamed));
    const mdh = portOf(await openMdh(at(options.mdhPort)));
    Object.assign(main.ports, { sftp, mdh });
    await classroom.resume();
    // Last, so that a healthy answer means that every door is open.
    const http = portOf(
      await openHttpDoor(main, sandboxes, { ...at(options.httpPort), tls, hostKeys: publicParts(hostKeys), classroom }),
    );
    const address = reachableAddress(bind);
    const url = `${tls ? "https" : "http"}://${address.includes(":") ? `[${address}]` : address}:${http}`;
    return { host, sandboxes, address, ports: { sftp, mdh, http }, url, token, hostKeys, certificate: tls?.cert, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
