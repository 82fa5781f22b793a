import { publicParts } from "../doors/sftp/ssh/host-keys.js";
import { controlsOf, type HostControls } from "./host-controls.js";
import { readStartOptions, withCheckedArguments } from "./library-arguments.js";
import { openServer, type Ports, type StartOptions } from "./open-server.js";
import {
  type Reach,
  type RunningSandbox,
  type SandboxControls,
  sandboxControls,
} from "./sandboxes/sandbox-controls.js";

export interface RunningHost extends HostControls, Reach {
  ports: Ports;
  sandboxes: SandboxControls<RunningSandbox>;
  /** Ends every connection and every sandbox, and leaves no handle open. */
  stop(): Promise<void>;
}

/** Starts a host in this process, on free loopback ports unless told otherwise. */
export async function startHost(options: StartOptions = {}): Promise<RunningHost> {
  const { host, hostKeys, sandboxes, ...server } = await openServer(readStartOptions(options));
  const reach = { ...server, hostKeys: publicParts(hostKeys) };
  return withCheckedArguments({ ...reach, ...controlsOf(host), sandboxes: sandboxControls(sandboxes, reach) });
}
