import { createServer } from "node:net";
import type { Host } from "../host/host.js";
import { type Address, listen, type OpenDoor, stopListening } from "./door.js";

/** Holds the MDH port and hangs up on everyone. MDH cannot tell a client why before its logon, so the journal does. */
export async function closedMdhDoor(host: Host, address: Address, cause: string): Promise<OpenDoor> {
  const server = createServer((socket) => {
    socket.destroy();
    void host.journal.note({ door: "mdh", kind: "connection", outcome: "refused", summary: cause });
  });
  return { port: await listen(server, "mdh", address), close: () => stopListening(server) };
}
