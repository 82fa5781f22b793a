import { createServer, type RequestListener, type Server, STATUS_CODES } from "node:http";
import { createServer as createTlsServer } from "node:https";
import type { Socket } from "node:net";
import type { Logger } from "pino";
import type { Limits } from "../../host/limits.js";
import { destroyUnlessClosed } from "../client-timers.js";
import type { TlsIdentity } from "../door.js";
import { PROBLEM_TYPE, problemText } from "./problems.js";

// Longer than any common client keeps an idle connection, so that the client is the one to close it.
const KEEP_ALIVE_MS = 75_000;
const CHECK_EVERY_MS = 1000;
/** Connections past the limit that are told why. Any more are closed unanswered. */
const SPARE_CONNECTIONS = 64;
const MOST_PIPELINED = 64;
// To close with bytes unread resets the connection, and a client that is still sending would lose its refusal.
const LINGER_SECONDS = 2;

/** An HTTP server on which a slow, silent or greedy client cannot hold more than its share. */
export function createLimitedServer(handler: RequestListener, limits: Limits, log: Logger, tls?: TlsIdentity): Server {
  const headersTimeout = Math.ceil(limits.logonSeconds * 1000);
  // A large upload may take as long as it needs, if it keeps coming.
  const timeouts = { headersTimeout, requestTimeout: 0, connectionsCheckingInterval: CHECK_EVERY_MS };
  const server = tls
    ? createTlsServer({ ...tls, ...timeouts, handshakeTimeout: headersTimeout })
    : createServer(timeouts);
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  server.timeout = limits.idleSeconds * 1000;
  server.maxConnections = limits.connections + SPARE_CONNECTIONS;
  const warnOfRefusal = (): void => log.warn(`refused an HTTP connection: ${limits.connections} are open`);
  server.on("drop", warnOfRefusal);

  const admitted = new Map<Socket, { unanswered: number }>();
  server.on(tls ? "secureConnection" : "connection", (socket: Socket) => {
    if (admitted.size >= limits.connections) return warnOfRefusal();
    admitted.set(socket, { unanswered: 0 });
    socket.once("close", () => admitted.delete(socket));
  });
  server.on("request", (request, response) => {
    const { socket } = request;
    const connection = admitted.get(socket);
    // A client that has been refused must not pile up requests while its connection lingers.
    if (socket.writableEnded) return void socket.destroy();
    if (!connection) {
      request.resume();
      return refuse(socket, 503, `The host is at its limit of ${limits.connections} connections.`);
    }
    if (++connection.unanswered > MOST_PIPELINED) return void socket.destroy();
    response.once("close", () => connection.unanswered--);
    // Silence is the client's fault only while it owes bytes or has some to read: a long poll or a long edit is ours.
    response.on("timeout", () => {
      if (response.headersSent) socket.destroy();
      else if (!request.complete) refuse(socket, 408, `The request stalled for ${limits.idleSeconds} s.`);
    });
    handler(request, response);
  });
  return server;
}

/** For what Node's parser turns away before there is a request. */
export function refuseUnreadable(error: NodeJS.ErrnoException, socket: Socket, { logonSeconds }: Limits): void {
  if (error.code === "ERR_HTTP_REQUEST_TIMEOUT") refuse(socket, 408, `No request came within ${logonSeconds} s.`);
  else if (error.code === "HPE_HEADER_OVERFLOW") refuse(socket, 431, "The URL and headers are too long.");
  else if (error.code?.startsWith("HPE_")) refuse(socket, 400, `The request is not valid HTTP (${error.code}).`);
  else socket.destroy();
}

function refuse(socket: Socket, status: number, detail: string): void {
  // Node's parser reports each further piece of a request that it has given up on.
  if (!socket.writable) return;
  const body = problemText(status, detail);
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    `content-type: ${PROBLEM_TYPE}`,
    `content-length: ${Buffer.byteLength(body)}`,
    "connection: close",
  ];
  socket.end(`${head.join("\r\n")}\r\n\r\n${body}`);
  // The rest of a request that timed out could still arrive, and must not be acted on.
  if (status === 408) socket.destroy();
  else destroyUnlessClosed(socket, LINGER_SECONDS);
}
