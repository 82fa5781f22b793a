import { createServer, type Server } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { type Address, listen, type OpenDoor, stopListening, type TlsIdentity } from "../host/door.js";
import type { Host } from "../host/host.js";
import { serveApiDocs } from "./api-docs.js";
import { createApi } from "./create-api.js";
import { guardRequests } from "./guard.js";
import { answerErrorsAsProblems } from "./problems.js";
import { addRoutes } from "./routes/index.js";

export interface HttpOptions extends Address {
  token?: string;
  tls?: TlsIdentity;
}

// Longer than any common client keeps an idle connection, so that the client is the one to close it.
const KEEP_ALIVE_MS = 75_000;

export async function openHttpDoor(host: Host, options: HttpOptions): Promise<OpenDoor> {
  const { limits, log } = host.core;
  const api = createApi(
    limits,
    (handler): Server => (options.tls ? createTlsServer(options.tls, handler) : createServer(handler)),
  );
  guardRequests(api, options);
  answerErrorsAsProblems(api, log);
  addRoutes(api, host);
  serveApiDocs(api, host);
  await api.ready();

  const { server } = api;
  server.maxConnections = limits.connections;
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  server.on("drop", () => log.warn(`refused an HTTP connection: ${limits.connections} are open`));
  return {
    port: await listen(server, "http", options),
    async close() {
      const stopped = stopListening(server);
      server.closeAllConnections();
      await stopped;
    },
  };
}
