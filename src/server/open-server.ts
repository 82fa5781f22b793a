import { randomBytes } from "node:crypto";
import { Exercises } from "../checks/exercises.js";
import { defaultCertsFolder } from "../config/kept-secret.js";
import { isLoopback } from "../config/loopback.js";
import type { OpenDoor } from "../doors/door.js";
import { openHttpDoor } from "../doors/http/http-door.js";
import { openMdhDoor } from "../doors/mdh/mdh-door.js";
import { openSftpDoor } from "../doors/sftp/sftp-door.js";
import { type HostKey, loadHostKeys } from "../doors/sftp/ssh/host-keys.js";
import { Host, type HostOptions } from "../host/host.js";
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
}

export interface Ports {
  sftp: number;
  mdh: number;
  http: number;
}

export interface Server {
  host: Host;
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

/** A host with its doors open. If any part cannot start, nothing is left running. */
export async function openServer(options: ServerOptions = {}): Promise<Server> {
  const { host: bind = "127.0.0.1", certs = defaultCertsFolder(), legacySsh = false } = options;
  const token = options.token || (isLoopback(bind) ? undefined : randomBytes(18).toString("base64url"));
  const hostKeys = await loadHostKeys(certs);
  const tls = options.tls ? await loadTlsIdentity(certs) : undefined;
  const host = await Host.open(options);

  const doors: OpenDoor[] = [];
  let stopping: Promise<void> | undefined;
  const stop = (): Promise<void> => {
    stopping ??= Promise.all(doors.map((door) => door.close())).then(() => host.stop());
    return stopping;
  };
  const portOf = (door: OpenDoor): number => {
    doors.push(door);
    return door.port;
  };
  try {
    const exercises = new Exercises(host, options.exercises);
    if (options.exercises !== undefined) exercises.list();
    const sftp = portOf(await openSftpDoor(host, { host: bind, port: options.sftpPort ?? 0, hostKeys, legacySsh }));
    const mdh = portOf(await openMdhDoor(host, { host: bind, port: options.mdhPort ?? 0, tls }));
    // Last, so that a healthy answer means that every door is open.
    const http = portOf(await openHttpDoor(host, exercises, { host: bind, port: options.httpPort ?? 0, token, tls }));
    const address = bind === "0.0.0.0" || bind === "::" ? "127.0.0.1" : bind;
    const url = `${tls ? "https" : "http"}://${address.includes(":") ? `[${address}]` : address}:${http}`;
    return { host, address, ports: { sftp, mdh, http }, url, token, hostKeys, certificate: tls?.cert, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
