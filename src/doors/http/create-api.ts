import type { Server } from "node:http";
import { type FastifyServerFactory, fastify } from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import { decodeDocument } from "../../config/decode-document.js";
import { InputError } from "../../config/input-error.js";
import { checkNesting } from "../../config/nesting.js";
import type { Limits } from "../../host/limits.js";
import type { Api } from "./api.js";
import { refuseUnreadable } from "./limited-server.js";
import { sendProblem } from "./problems.js";
import { withoutSandbox } from "./sites.js";
import { validatorCompiler } from "./validation.js";

/** A fastify instance that validates with zod, and has no routes yet. */
export function createApi(limits: Limits, serverFactory?: FastifyServerFactory<Server>): Api {
  const api = fastify({
    serverFactory,
    rewriteUrl: withoutSandbox,
    bodyLimit: limits.documentBytes,
    clientErrorHandler: (error, socket) => refuseUnreadable(error, socket, limits),
    frameworkErrors: (error, _request, reply) => sendProblem(reply, error.statusCode ?? 400, error.message),
    // With compilers of our own, fastify does not load its own.
    schemaController: {
      compilersFactory: {
        buildValidator: (() => validatorCompiler) as never,
        buildSerializer: (() => () => JSON.stringify) as never,
      },
    },
  });
  api.removeAllContentTypeParsers();
  // Any content type will do, since curl -d does not say that it sends JSON.
  api.addContentTypeParser("*", { parseAs: "buffer" }, async (_request: unknown, body: Buffer) =>
    parseJson(body, limits),
  );
  return api.withTypeProvider<ZodTypeProvider>();
}

function parseJson(body: Buffer, { documentDepth }: Limits): unknown {
  const text = decodeDocument(body);
  if (text.trim() === "") return undefined;
  checkNesting("The request", text, documentDepth);
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message can quote the body, which may hold a password.
    throw new InputError(`The request is not JSON${/ at position \d+/.exec(String(error))?.[0] ?? ""}.`);
  }
}
