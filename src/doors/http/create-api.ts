import type { Server } from "node:http";
import { type FastifyRequest, type FastifyServerFactory, fastify } from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import { decodeDocument, encodingWarnings } from "../../config/documents/decode-document.js";
import { checkNesting } from "../../config/documents/nesting.js";
import { repeatedKeyWarnings } from "../../config/documents/repeated-key.js";
import { InputError } from "../../config/input-error.js";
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
  api.addContentTypeParser("*", { parseAs: "buffer" }, async ({ site }: FastifyRequest, body: Buffer) => {
    const text = decodeDocument(body);
    const value = parseJson(text, limits);
    site.host.warnings.announce([...encodingWarnings("request", body), ...repeatedKeyWarnings("request", text)]);
    return value;
  });
  return api.withTypeProvider<ZodTypeProvider>();
}

function parseJson(text: string, { documentDepth }: Limits): unknown {
  if (text.trim() === "") return undefined;
  checkNesting("The request", text, documentDepth);
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message can quote the body, which may hold a password.
    throw new InputError(`The request is not JSON${/ at position \d+/.exec(String(error))?.[0] ?? ""}.`);
  }
}
