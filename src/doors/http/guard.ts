import type { FastifyRequest } from "fastify";
import { isLoopback } from "../../config/loopback.js";
import { sameSecret } from "../../host/signons.js";
import type { Api } from "./api.js";
import { sendProblem } from "./problems.js";

declare module "fastify" {
  interface FastifyContextConfig {
    /** The token that opens the route beside the server's, where that is not its site's. */
    tokenOf?(request: FastifyRequest): string | undefined;
  }
}

/** Keeps web pages from driving the host through a visitor's browser. `host` is the address that the door listens on. */
export function refuseOtherOrigins(api: Api, host: string): void {
  api.addHook("onRequest", async (request, reply) => {
    reply.header("x-content-type-options", "nosniff").header("cache-control", "no-store");
    const { origin, host: authority = "" } = request.headers;
    // Off loopback the door has names that we cannot know, and the token guards it instead.
    if (isLoopback(host) && !isLoopback(authority.replace(/:\d+$/, ""))) {
      return sendProblem(reply, 403, "The Host header is not a loopback name.");
    }
    const foreign = origin !== undefined && origin.replace(/^https?:\/\//, "") !== authority;
    if (foreign || (isPrivate(request) && request.headers["sec-fetch-site"] === "cross-site")) {
      return sendProblem(reply, 403, "Requests from another origin are refused.");
    }
  });
}

/** If the server has a token, asks for that or for the sandbox's own. */
export function requireToken(api: Api, token: string | undefined): void {
  if (token === undefined) return;
  api.addHook("onRequest", async (request, reply) => {
    const given = bearerOf(request);
    if (!isPrivate(request) || sameSecret(given, token)) return;
    const { tokenOf } = request.routeOptions.config;
    const own = given && tokenOf ? tokenOf(request) : request.site.token;
    if (own !== undefined && sameSecret(given, own)) return;
    return sendProblem(
      reply.header("www-authenticate", "Bearer"),
      401,
      "Send the host's token as `Authorization: Bearer`.",
    );
  });
}

export function bearerOf({ headers }: FastifyRequest): string {
  return (headers.authorization ?? "").replace(/^bearer +/i, "");
}

/** Judged by the route that matched, since a URL can spell one path in many ways. */
function isPrivate(request: FastifyRequest): boolean {
  return /^\/(api\/|metrics)/.test(request.routeOptions.url ?? "/api/");
}
