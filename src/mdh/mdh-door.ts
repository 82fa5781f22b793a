import { createServer } from "node:net";
import { type Address, listen, type OpenDoor, stopListening, type TlsIdentity } from "../host/door.js";
import type { Host } from "../host/host.js";

export interface MdhOptions extends Address {
  tls?: TlsIdentity;
}

export async function openMdhDoor(_host: Host, options: MdhOptions): Promise<OpenDoor> {
  const server = createServer((socket) => socket.destroy());
  return { port: await listen(server, "mdh", options), close: () => stopListening(server) };
}
