import type { Socket } from "node:net";
import type { ClassDirectory } from "../class-directory.js";
import { type Address, listen, type OpenDoor, stopListening, type TlsIdentity } from "../door.js";
import type { SandboxDirectory, Site } from "../site.js";
import { serveApiDocs } from "./api-docs.js";
import { createApi } from "./create-api.js";
import { refuseOtherOrigins, requireToken } from "./guard.js";
import { createLimitedServer } from "./limited-server.js";
import { answerErrorsAsProblems } from "./problems.js";
import { addRoutes } from "./routes/index.js";
import { type DoorPorts, doorRoutes } from "./routes/ports.js";
import { sandboxRoutes } from "./routes/sandboxes.js";
import { classRoutes } from "./routes/training/class.js";
import { findSites, holdSandboxes } from "./sites.js";
import { refuseUnusedInput } from "./validation.js";

export interface HttpOptions extends Address {
  hostKeys: DoorPorts["hostKeys"];
  classroom: ClassDirectory;
  tls?: TlsIdentity;
}

export async function openHttpDoor(main: Site, sandboxes: SandboxDirectory, options: HttpOptions): Promise<OpenDoor> {
  const { limits, log } = main.host;
  const api = createApi(limits, (handler) => createLimitedServer(handler, limits, log, options.tls));
  refuseOtherOrigins(api, options.host);
  findSites(api, main, sandboxes);
  requireToken(api, main.token);
  holdSandboxes(api, main);
  answerErrorsAsProblems(api, log);
  refuseUnusedInput(api);
  serveApiDocs(api, limits);
  addRoutes(api, limits);
  doorRoutes(api, options.hostKeys);
  sandboxRoutes(api, sandboxes);
  classRoutes(api, options.classroom);
  await api.ready();

  const { server } = api;
  // Node's own list leaves out a connection whose TLS handshake has not ended.
  const sockets = new Set<Socket>();
  server.on("connection", (socket: Socket) => sockets.add(socket.once("close", () => sockets.delete(socket))));
  return {
    port: await listen(server, "http", options),
    async close() {
      const stopped = stopListening(server);
      for (const socket of sockets) socket.destroy();
      await stopped;
    },
  };
}
