import { createServer, type Socket } from "node:net";
import ssh2 from "ssh2";
import type { Host } from "../../host/host.js";
import { type Address, listen, type OpenDoor, stopListening } from "../door.js";
import { serveConnection } from "./serve-connection.js";
import { sshOffer } from "./ssh/algorithms.js";
import { IDENT, turnAway } from "./ssh/disconnect.js";
import type { HostKey } from "./ssh/host-keys.js";
import { Line } from "./ssh/line.js";
import { injectHalfOpen } from "./ssh/ssh2-internals.js";
import { Uploads } from "./tree/uploads.js";

// ssh2's keep-alives would make an idle client look busy, and drop one that reads only when it has asked something.
const NEVER = 2 ** 31 - 1;
const MOST_BEING_TURNED_AWAY = 100;

export interface SftpOptions extends Address {
  hostKeys: HostKey[];
  /** Also offers the algorithms built on SHA-1. */
  legacySsh: boolean;
}

export async function openSftpDoor(host: Host, options: SftpOptions): Promise<OpenDoor> {
  const { limits, events, log } = host;
  const uploads = new Map<string, Uploads>();
  const uploadsOf = (signon: string): Uploads => {
    const own = uploads.get(signon) ?? new Uploads(limits);
    uploads.set(signon, own);
    return own;
  };
  const sockets = new Set<Socket>();
  // ssh2 does not hand a connection's socket back, so it is found again by its peer's address.
  const lines = new Map<string, Line>();
  const keys = options.hostKeys.map(({ key }) => key);
  const settings = { ...sshOffer(keys, options.legacySsh), ident: IDENT, keepaliveInterval: NEVER };
  const ssh = new ssh2.Server(settings, (client, info) => {
    const line = lines.get(`${info.ip} ${info.port}`);
    if (line) serveConnection(client, line, host, uploadsOf);
    else client.on("error", () => {}).end();
  });

  const server = createServer({ noDelay: true, allowHalfOpen: true }, (socket) => {
    sockets.add(socket.once("close", () => sockets.delete(socket)));
    socket.on("error", (error) => log.debug({ err: error }, "an SFTP socket failed"));
    if (lines.size >= limits.connections) {
      const cause = `The limit of ${limits.connections} SFTP connections is reached (--max-connections).`;
      void host.journal.note({ door: "sftp", kind: "connection", outcome: "refused", summary: cause });
      return turnAway(socket, "tooManyConnections", cause);
    }
    const peer = `${socket.remoteAddress} ${socket.remotePort}`;
    const line = new Line(socket, host);
    lines.set(peer, line);
    socket.once("close", () => lines.get(peer) === line && lines.delete(peer));
    injectHalfOpen(ssh, socket);
  });
  server.maxConnections = limits.connections + MOST_BEING_TURNED_AWAY;
  server.on("drop", () => log.warn(`dropped an SFTP connection: ${limits.connections} are open`));

  const endConnections = (): void => {
    for (const socket of sockets) socket.destroy();
    for (const own of uploads.values()) own.release();
    uploads.clear();
  };
  const port = await listen(server, "sftp", options);
  events.on("reset", endConnections).on("clock", () => {
    for (const own of uploads.values()) own.consumed.clear();
  });
  return {
    port,
    close() {
      endConnections();
      return stopListening(server);
    },
  };
}
