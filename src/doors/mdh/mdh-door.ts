import { createServer } from "node:net";
import { createSecureContext, TLSSocket } from "node:tls";
import type { Host } from "../../host/host.js";
import { type Address, listen, type OpenDoor, stopListening, type TlsIdentity } from "../door.js";
import { Connection } from "./connection.js";

export interface MdhOptions extends Address {
  tls?: TlsIdentity;
}

export async function openMdhDoor(host: Host, options: MdhOptions): Promise<OpenDoor> {
  const { limits, events, log } = host;
  const secureContext = options.tls && createSecureContext(options.tls);
  const connections = new Set<Connection>();

  // Half-open, so that a client may send all its blocks, close its side, and still read the answers.
  const server = createServer({ noDelay: true, allowHalfOpen: true }, (plain) => {
    // Wrapped here rather than by a TLS server, so that the time limits cover the handshake too.
    const socket = secureContext ? new TLSSocket(plain, { isServer: true, secureContext }) : plain;
    const connection = new Connection(socket, host);
    connections.add(connection);
    socket.once("close", () => connections.delete(connection));
  });
  server.maxConnections = limits.connections;
  server.on("drop", () => log.warn(`refused an MDH connection: ${limits.connections} are open`));

  const endConnections = (): void => {
    for (const connection of connections) connection.drop();
  };
  const port = await listen(server, "mdh", options);
  events.on("reset", endConnections);
  return {
    port,
    close() {
      endConnections();
      return stopListening(server);
    },
  };
}
