import { createServer } from "node:net";
import { createSecureContext, type SecureContext, TLSSocket } from "node:tls";
import { type Address, listen, type OpenDoor, stopListening, type TlsIdentity } from "../door.js";
import type { Site } from "../site.js";
import { Connection } from "./connection.js";

/** MDH on any number of ports, with one limit on the connections to them all. */
export class MdhDoor {
  private readonly secureContext: SecureContext | undefined;
  private connected = 0;

  constructor(tls: TlsIdentity | undefined) {
    this.secureContext = tls && createSecureContext(tls);
  }

  async open(site: Site, address: Address): Promise<OpenDoor> {
    const { secureContext } = this;
    const { limits, events, log } = site.host;
    const connections = new Set<Connection>();

    // Half-open, so that a client may send all its blocks, close its side, and still read the answers.
    const server = createServer({ noDelay: true, allowHalfOpen: true }, (plain) => {
      if (this.connected >= limits.connections) {
        log.warn(`refused an MDH connection: ${limits.connections} are open`);
        return void plain.destroy();
      }
      // Wrapped here rather than by a TLS server, so that the time limits cover the handshake too.
      const socket = secureContext ? new TLSSocket(plain, { isServer: true, secureContext }) : plain;
      const connection = new Connection(socket, site.host);
      const release = site.hold();
      connections.add(connection);
      this.connected++;
      socket.once("close", () => {
        connections.delete(connection);
        this.connected--;
        release();
      });
    });

    const endConnections = (): void => {
      for (const connection of connections) connection.drop();
    };
    const port = await listen(server, "mdh", address);
    events.on("reset", endConnections);
    return {
      port,
      close() {
        endConnections();
        return stopListening(server);
      },
    };
  }
}
