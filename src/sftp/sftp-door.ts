import { createServer, type Socket } from "node:net";
import ssh2 from "ssh2";
import { type Address, listen, type OpenDoor, stopListening } from "../host/door.js";
import type { Host } from "../host/host.js";
import { sshOffer } from "./algorithms.js";
import { HeldUploads } from "./held-uploads.js";
import type { HostKey } from "./host-keys.js";
import { serveConnection } from "./serve-connection.js";

export interface SftpOptions extends Address {
  hostKeys: HostKey[];
  /** Also offers the algorithms built on SHA-1. */
  legacySsh: boolean;
}

export async function openSftpDoor(host: Host, options: SftpOptions): Promise<OpenDoor> {
  const { limits, events, log } = host.core;
  const held = new HeldUploads(limits.openHandles);
  // ssh2 does not hand a connection's socket back, so it is found again by its peer's address.
  const sockets = new Map<string, Socket>();
  const keys = options.hostKeys.map(({ key }) => key);
  const ssh = new ssh2.Server({ ...sshOffer(keys, options.legacySsh), ident: "ccfsim" }, (client, info) => {
    const socket = sockets.get(`${info.ip} ${info.port}`);
    socket?.setTimeout(limits.idleSeconds * 1000);
    if (socket) serveConnection(client, socket, host, held);
    else client.on("error", () => {}).end();
  });

  const server = createServer({ noDelay: true }, (socket) => {
    const peer = `${socket.remoteAddress} ${socket.remotePort}`;
    sockets.set(peer, socket);
    socket.on("error", (error) => log.debug({ err: error }, "an SFTP socket failed"));
    socket.once("close", () => sockets.get(peer) === socket && sockets.delete(peer));
    socket.setTimeout(limits.logonSeconds * 1000, () => socket.destroy());
    ssh.injectSocket(socket);
  });
  server.maxConnections = limits.connections;
  server.on("drop", () => log.warn(`refused an SFTP connection: ${limits.connections} are open`));

  const endConnections = (): void => {
    for (const socket of sockets.values()) socket.destroy();
    held.clear();
  };
  const port = await listen(server, "sftp", options);
  events.on("reset", endConnections);
  return {
    port,
    close() {
      endConnections();
      return stopListening(server);
    },
  };
}
