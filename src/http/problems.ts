import { STATUS_CODES } from "node:http";
import type { FastifyError, FastifyReply } from "fastify";
import type { Logger } from "pino";
import { InputError, type InputErrorKind } from "../config/input-error.js";
import { quote } from "../config/schema-parts.js";
import { DroppedConnection } from "../host/faults.js";
import type { Api } from "./api.js";

const STATUS: Record<InputErrorKind, number> = {
  invalid: 400,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  "too-large": 413,
  unavailable: 503,
};

/** An error in the form of RFC 9457. */
export function sendProblem(reply: FastifyReply, status: number, detail: string, extra: object = {}): FastifyReply {
  const problem = { type: "about:blank", title: STATUS_CODES[status], status, detail, ...extra };
  return reply.code(status).type("application/problem+json").send(JSON.stringify(problem));
}

export function answerErrorsAsProblems(api: Api, log: Logger): void {
  api.setNotFoundHandler((request, reply) => {
    const path = quote(request.url.split("?")[0] ?? "");
    return sendProblem(reply, 404, `There is no ${request.method} ${path}. The routes are listed at /openapi.json.`);
  });
  api.setErrorHandler((error: FastifyError, _request, reply) => {
    if (error instanceof DroppedConnection) return void reply.hijack().raw.destroy();
    if (error instanceof InputError) return sendProblem(reply, STATUS[error.kind], error.message, error.details);
    const status = error.statusCode ?? 500;
    if (status >= 500) log.error({ err: error }, "an HTTP request failed");
    return sendProblem(reply, status, error.message);
  });
}
