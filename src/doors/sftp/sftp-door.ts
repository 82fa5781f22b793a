import { createServer, type Socket } from "node:net";
import ssh2 from "ssh2";
import { type Address, listen, type OpenDoor, stopListening } from "../door.js";
import type { Site } from "../site.js";
import { serveConnection } from "./serve-connection.js";
import { sshOffer } from "./ssh/algorithms.js";
import { IDENT, turnAway } from "./ssh/disconnect.js";
import type { HostKey } from "./ssh/host-keys.js";
import { Line } from "./ssh/line.js";
import { injectHalfOpen } from "./ssh/ssh2-internals.js";
import { Visitors } from "./visitors.js";

// ssh2's keep-alives would make an idle client look busy, and drop one that reads only when it has asked something.
const NEVER = 2 ** 31 - 1;
const MOST_BEING_TURNED_AWAY = 100;

export interface SftpOptions {
  hostKeys: HostKey[];
  /** Also offers the algorithms built on SHA-1. */
  legacySsh: boolean;
}

/** SFTP on any number of ports, with one limit on the connections to them all. */
export class SftpDoor {
  private readonly settings: ssh2.ServerConfig;
  private readonly visitors = new WeakMap<Site, Visitors>();
  private connected = 0;
  private beingTurnedAway = 0;

  constructor({ hostKeys, legacySsh }: SftpOptions) {
    const keys = hostKeys.map(({ key }) => key);
    this.settings = { ...sshOffer(keys, legacySsh), ident: IDENT, keepaliveInterval: NEVER };
  }

  /** `site` is the port's own. `siteNamed` gives the one for the NAME of SIGNON+NAME, or for none, or throws the reason. */
  async open(site: Site, address: Address, siteNamed: (name: string | undefined) => Site): Promise<OpenDoor> {
    const { limits, log } = site.host;
    const sockets = new Set<Socket>();
    // ssh2 does not hand a connection's socket back, so it is found again by its peer's address.
    const lines = new Map<string, Line>();
    const ssh = new ssh2.Server(this.settings, (client, info) => {
      const line = lines.get(`${info.ip} ${info.port}`);
      if (line) serveConnection(client, line, (name) => this.visitorsOf(siteNamed(name)));
      else client.on("error", () => {}).end();
    });

    const server = createServer({ noDelay: true, allowHalfOpen: true }, (socket) => {
      sockets.add(socket.once("close", () => sockets.delete(socket)));
      socket.on("error", (error) => log.debug({ err: error }, "an SFTP socket failed"));
      if (this.connected >= limits.connections) return this.refuse(socket, site);
      const peer = `${socket.remoteAddress} ${socket.remotePort}`;
      const line = new Line(socket, site.host);
      lines.set(peer, line);
      this.connected++;
      socket.once("close", () => {
        this.connected--;
        if (lines.get(peer) === line) lines.delete(peer);
      });
      injectHalfOpen(ssh, socket);
    });
    return {
      port: await listen(server, "sftp", address),
      close() {
        for (const socket of sockets) socket.destroy();
        return stopListening(server);
      },
    };
  }

  private refuse(socket: Socket, { host }: Site): void {
    const { connections } = host.limits;
    if (this.beingTurnedAway >= MOST_BEING_TURNED_AWAY) {
      host.log.warn(`dropped an SFTP connection: ${connections} are open`);
      socket.destroy();
      return;
    }
    this.beingTurnedAway++;
    socket.once("close", () => this.beingTurnedAway--);
    const cause = `The limit of ${connections} SFTP connections is reached (--max-connections).`;
    void host.journal.note({ door: "sftp", kind: "connection", outcome: "refused", summary: cause });
    turnAway(socket, "tooManyConnections", cause);
  }

  private visitorsOf(site: Site): Visitors {
    const visitors = this.visitors.get(site) ?? new Visitors(site);
    this.visitors.set(site, visitors);
    return visitors;
  }
}
