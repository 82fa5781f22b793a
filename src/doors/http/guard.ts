import type { FastifyRequest } from "fastify";
import { isLoopback } from "../../config/loopback.js";
import { sameSecret } from "../../host/signons.js";
import type { Api } from "./api.js";
import { sendProblem } from "./problems.js";

export interface GuardOptions {
  /** The address that the door listens on. */
  host: string;
  token?: string;
}

/** Keeps web pages from driving the host through a visitor's browser, and asks for the token if there is one. */
export function guardRequests(api: Api, { host, token }: GuardOptions): void {
  api.addHook("onRequest", async (request, reply) => {
    reply.header("x-content-type-options", "nosniff").header("cache-control", "no-store");
    const { origin, host: authority = "", authorization = "" } = request.headers;
    // Off loopback the door has names that we cannot know, and the token guards it instead.
    if (isLoopback(host) && !isLoopback(authority.replace(/:\d+$/, ""))) {
      return sendProblem(reply, 403, "The Host header is not a loopback name.");
    }
    const foreign = origin !== undefined && origin.replace(/^https?:\/\//, "") !== authority;
    if (foreign || (isPrivate(request) && request.headers["sec-fetch-site"] === "cross-site")) {
      return sendProblem(reply, 403, "Requests from another origin are refused.");
    }
    if (token !== undefined && isPrivate(request) && !sameSecret(authorization.replace(/^bearer +/i, ""), token)) {
      return sendProblem(
        reply.header("www-authenticate", "Bearer"),
        401,
        "Send the host's token as `Authorization: Bearer`.",
      );
    }
  });
}

/** Judged by the route that matched, since a URL can spell one path in many ways. */
function isPrivate(request: FastifyRequest): boolean {
  return /^\/(api\/|metrics)/.test(request.routeOptions.url ?? "/api/");
}
