import { describeSandbox, type SandboxInfo } from "../../doors/sandbox-info.js";
import type { SandboxRequest } from "../../doors/site.js";
import { wrapCalls } from "../checked-calls.js";
import { controlsOf, type HostControls } from "../host-controls.js";
import { SERVICES, withCheckedArguments } from "../library-arguments.js";
import type { Ports } from "../open-server.js";
import type { Sandbox } from "./sandbox.js";
import type { Sandboxes } from "./sandboxes.js";

/** What a client needs, beside the ports, to reach a host and to trust it. */
export interface Reach {
  address: string;
  /** Of the HTTP door. */
  url: string;
  token: string | undefined;
  /** The SSH host keys' fingerprints, and their lines for a known_hosts file. */
  hostKeys: { fingerprint: string; publicKey: string }[];
  /** The TLS certificate in PEM, if `tls` is on. */
  certificate: string | undefined;
}

export interface SandboxHandle extends Reach {
  name: string;
  ports: Ports;
  /** Follows the signon in an SFTP user name. It may be left out on a port of the sandbox's own. */
  userSuffix: string;
  /** Deletes the sandbox, unless it has gone already. */
  stop(): Promise<void>;
}

export type RunningSandbox = HostControls & SandboxHandle;

/** A sandbox that shares the server's SFTP port has no MDH. */
export type OnSharedPorts<Handle> = Omit<Handle, "ports"> & { ports: Omit<Ports, "mdh"> };

export interface SandboxControls<Handle> {
  /** With ports of its own unless `ownPorts` is false, so that it can stand in for a host from `startHost`. */
  create(options?: SandboxRequest & { ownPorts?: true }): Promise<Handle>;
  create(options: SandboxRequest): Promise<OnSharedPorts<Handle>>;
  /** Oldest first. */
  list(): Promise<SandboxInfo[]>;
  delete(name: string): Promise<void>;
}

export function sandboxControls(
  sandboxes: Sandboxes,
  server: Reach & { ports: Ports },
): SandboxControls<RunningSandbox> {
  return {
    async create({ ownPorts = true, ...request }: SandboxRequest = {}) {
      const sandbox = await sandboxes.create({ ...request, ownPorts });
      const { name, url, token, ports, userSuffix } = describeSandbox(sandbox, server.url);
      const { address, hostKeys, certificate } = server;
      return {
        ...withCheckedArguments(whileItLasts(sandbox)),
        name,
        address,
        ports: { ...ports, http: server.ports.http } as Ports,
        url,
        token,
        userSuffix,
        hostKeys,
        certificate,
        stop: () => sandbox.delete(),
      };
    },
    list: async () => sandboxes.list().map((sandbox) => describeSandbox(sandbox, server.url)),
    delete: async (name) => sandboxes.named(name).delete(),
  };
}

/** Each call counts as a use of the sandbox, and fails once it has gone. */
function whileItLasts(sandbox: Sandbox): HostControls {
  return wrapCalls(controlsOf(sandbox.host), SERVICES, (method) => (...values) => {
    if (sandbox.gone) throw sandbox.gone;
    sandbox.hold()();
    const result = method(...values);
    if (!(result instanceof Promise)) return result;
    return result.finally(sandbox.hold()).finally(() => {
      if (sandbox.gone) throw sandbox.gone;
    });
  });
}
