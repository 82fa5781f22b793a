import { STATUS_CODES } from "node:http";
import type { FastifyError, FastifyReply } from "fastify";
import type { Logger } from "pino";
import { InputError, type InputErrorKind, messageOf } from "../../config/input-error.js";
import { quote } from "../../config/schema-parts.js";
import { DroppedConnection } from "../../host/control/faults.js";
import { explainFailedWrite, StorageFailure } from "../../store/database/storage-failure.js";
import type { Api } from "./api.js";

const STATUS: Record<InputErrorKind, number> = {
  invalid: 400,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  "too-large": 413,
  unavailable: 503,
};

const CLIENT_GONE = ["ECONNRESET", "ERR_STREAM_PREMATURE_CLOSE"];

export const PROBLEM_TYPE = "application/problem+json";

/** An error in the form of RFC 9457. */
export function problemText(status: number, detail: string, extra: object = {}): string {
  return JSON.stringify({ type: "about:blank", title: STATUS_CODES[status], status, detail, ...extra });
}

export function sendProblem(reply: FastifyReply, status: number, detail: string, extra: object = {}): FastifyReply {
  return reply
    .code(status)
    .type(PROBLEM_TYPE)
    .send(problemText(status, detail, extra));
}

export function answerErrorsAsProblems(api: Api, log: Logger): void {
  api.setNotFoundHandler((request, reply) => {
    const path = quote(request.url.split("?")[0] ?? "");
    return sendProblem(reply, 404, `There is no ${request.method} ${path}. The routes are listed at /openapi.json.`);
  });
  api.setErrorHandler((error: FastifyError, request, reply) => {
    if (error instanceof DroppedConnection) return void reply.hijack().raw.destroy();
    // Whatever failed, it was because its sandbox ended. A request that found no sandbox has no site.
    if (request.site?.gone) return sendProblem(reply, 404, request.site.gone.message);
    if (error instanceof InputError) return sendProblem(reply, STATUS[error.kind], error.message, error.details);
    if (error.code === "FST_ERR_CTP_BODY_TOO_LARGE") {
      return sendProblem(reply, 413, `The request is over the limit of ${request.routeOptions.bodyLimit} bytes.`);
    }
    if (CLIENT_GONE.includes(error.code)) return sendProblem(reply, 400, "The connection broke off.");
    const failure = explainFailedWrite(error);
    const status = failure instanceof StorageFailure ? 507 : (error.statusCode ?? 500);
    if (status >= 500) log.error({ err: error }, "an HTTP request failed");
    return sendProblem(reply, status, messageOf(failure));
  });
}
