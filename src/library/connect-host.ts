import * as z from "zod";
import { ControlClient } from "../client/control/control-client.js";
import { RemoteSandboxes } from "../client/control/remote-sandboxes.js";
import { InputError } from "../config/input-error.js";
import { readValue } from "../config/read-value.js";
import { mapping } from "../config/schema-parts.js";
import type { DoorPorts } from "../doors/http/routes/ports.js";
import type { SandboxRequest } from "../doors/site.js";
import { wrapCalls } from "../server/checked-calls.js";
import { SERVICES, withCheckedArguments } from "../server/library-arguments.js";
import type { Ports } from "../server/open-server.js";
import type { Reach, SandboxControls, SandboxHandle } from "../server/sandboxes/sandbox-controls.js";
import { type RemoteControls, remoteControls } from "./remote-controls.js";

export interface ConnectOptions {
  /** The server's, or a sandbox's own. */
  token?: string;
  /** A TLS certificate to trust, in PEM. */
  certificate?: string;
  /** How long to wait for each answer. 120 if left out. */
  timeoutSeconds?: number;
}

export type RemoteSandbox = RemoteControls & SandboxHandle;

export interface RemoteHost extends RemoteControls, Reach {
  /** A sandbox on the server's SFTP port has no `mdh`. */
  ports: Ports;
  /** Follows the signon in an SFTP user name. Empty unless the URL is a sandbox's. */
  userSuffix: string;
  /** Those of the server. */
  sandboxes: SandboxControls<RemoteSandbox>;
}

const connectOptions = mapping({
  token: z.string(),
  certificate: z.string(),
  timeoutSeconds: z.number().positive().max(86_400),
}).partial();

/** The controls of a host or a sandbox in another process. It holds no connection, so there is nothing to close. */
export async function connectHost(url: string, options: ConnectOptions = {}): Promise<RemoteHost> {
  const call = "In connectHost(url, options),";
  readValue(z.string().min(1), url, `${call} "url"`);
  const settings = readValue(connectOptions, options, `${call} "options"`);
  const client = clientFor(url, settings);
  const { hostKeys, userSuffix, ...ports } = await client.call<DoorPorts>("GET", "api/doors");
  const { hostname, port, protocol } = new URL(client.url);
  const http = Number(port || (protocol === "https:" ? 443 : 80));
  const shared = { address: hostname.replace(/^\[|\]$/g, ""), hostKeys, certificate: settings.certificate };
  const sandboxes = new RemoteSandboxes(client);

  async function create({ ownPorts = true, ...request }: SandboxRequest = {}): Promise<RemoteSandbox> {
    const { name, url, token, ports, userSuffix } = await sandboxes.create({ ...request, ownPorts });
    const own = clientFor(url, { ...settings, token });
    let stopping: Promise<void> | undefined;
    return checked({
      ...shared,
      ...remoteControls(own),
      name,
      url,
      token,
      userSuffix,
      ports: { ...ports, http } as Ports,
      // Once only, and with its own token: a later sandbox may have the same name.
      stop() {
        stopping ??= new RemoteSandboxes(own).delete(name).then(() => {}, ignoreIfGone);
        return stopping;
      },
    });
  }

  return checked({
    ...shared,
    ...remoteControls(client),
    url: client.url,
    token: settings.token,
    userSuffix,
    ports: { ...ports, http } as Ports,
    sandboxes: {
      create,
      list: () => sandboxes.list(),
      delete: async (name: string) => void (await sandboxes.delete(name)),
    },
  });
}

function clientFor(url: string, { token, certificate, timeoutSeconds = 120 }: ConnectOptions): ControlClient {
  const tokenAdvice = "Give it as connectHost(url, { token }).";
  return new ControlClient({ url, port: 0, token, certificate, timeoutSeconds, tokenAdvice });
}

/** Every call gives a promise, so a wrong argument rejects too. */
function checked<Controls extends object>(host: Controls): Controls {
  return wrapCalls(
    withCheckedArguments(host),
    SERVICES,
    (method) =>
      async (...values) =>
        method(...values),
  );
}

function ignoreIfGone(error: unknown): void {
  if (!(error instanceof InputError && ["not-found", "forbidden"].includes(error.kind))) throw error;
}
