import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import type { FastifyBaseLogger, FastifyInstance, FastifyReply } from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import * as z from "zod";
import { drain, type HeldBytes } from "../../records/bytes/byte-source.js";

export type Api = FastifyInstance<Server, IncomingMessage, ServerResponse, FastifyBaseLogger, ZodTypeProvider>;

export const OCTET_STREAM = "application/octet-stream";
export const YAML = "application/yaml";

/** A whole number in a path or a query. */
export const count = z.coerce.number().int().min(0).max(Number.MAX_SAFE_INTEGER);

/** Routes that read their own body, whatever its content type: as a stream, or as one Buffer. */
export function withRawBody(api: Api, as: "stream" | "buffer", routes: (api: Api) => void): void {
  api.register(async (scope) => {
    scope.removeAllContentTypeParsers();
    if (as === "stream") scope.addContentTypeParser("*", (_request, _payload, done) => done(null));
    else scope.addContentTypeParser("*", { parseAs: "buffer" }, (_request, body, done) => done(null, body));
    routes(scope.withTypeProvider<ZodTypeProvider>());
  });
}

/** Streams the bytes as the answer, and releases them afterwards. */
export function sendBytes(reply: FastifyReply, bytes: HeldBytes, type: string = OCTET_STREAM): FastifyReply {
  const stream = Readable.from(drain(bytes), { objectMode: false }).once("close", () => bytes.release());
  return reply.type(type).header("content-length", bytes.size).send(stream);
}
