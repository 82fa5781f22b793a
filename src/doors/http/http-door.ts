import type { Socket } from "node:net";
import type { Exercises } from "../../checks/exercises.js";
import type { Host } from "../../host/host.js";
import { type Address, listen, type OpenDoor, stopListening, type TlsIdentity } from "../door.js";
import { serveApiDocs } from "./api-docs.js";
import { createApi } from "./create-api.js";
import { guardRequests } from "./guard.js";
import { createLimitedServer } from "./limited-server.js";
import { answerErrorsAsProblems } from "./problems.js";
import { addRoutes } from "./routes/index.js";
import { refuseUnusedInput } from "./validation.js";

export interface HttpOptions extends Address {
  token?: string;
  tls?: TlsIdentity;
}

export async function openHttpDoor(host: Host, exercises: Exercises, options: HttpOptions): Promise<OpenDoor> {
  const { limits, log } = host;
  const api = createApi(limits, (handler) => createLimitedServer(handler, limits, log, options.tls));
  guardRequests(api, options);
  answerErrorsAsProblems(api, log);
  refuseUnusedInput(api);
  serveApiDocs(api, limits);
  addRoutes(api, host, exercises);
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
