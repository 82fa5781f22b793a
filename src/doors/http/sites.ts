import type { IncomingMessage } from "node:http";
import type { FastifyReply, FastifyRequest } from "fastify";
import { InputError } from "../../config/input-error.js";
import type { Host } from "../../host/host.js";
import type { SandboxDirectory, Site } from "../site.js";
import type { Api } from "./api.js";

declare module "fastify" {
  interface FastifyRequest {
    /** The host that the URL leads to. One set of routes serves them all, so no route may keep a host of its own. */
    site: Site;
  }
}

const IN_A_SANDBOX = /^\/sandbox\/([^/?]*)(.*)$/s;

/** The URL as the routes know it. */
export function withoutSandbox({ url = "/" }: IncomingMessage): string {
  const rest = sandboxIn(url)?.rest;
  if (rest === undefined) return url;
  return rest.startsWith("/") ? rest : `/${rest}`;
}

/** The sandbox that a URL names, and what follows the name. */
function sandboxIn(url: string): { name: string; rest: string } | undefined {
  const [, name, rest = ""] = IN_A_SANDBOX.exec(url) ?? [];
  return name === undefined ? undefined : { name, rest };
}

/** /sandbox/NAME, or nothing for the server's own host. */
export function sandboxPath(url: string): string {
  return url.slice(0, url.length - (sandboxIn(url)?.rest ?? url).length);
}

/** Gives each request its site. It is found once, so a later sandbox of the same name never gets the request. */
export function findSites(api: Api, main: Site, sandboxes: SandboxDirectory): void {
  api.decorateRequest("site");
  api.addHook("onRequest", async (request, reply) => {
    const asked = sandboxIn(request.originalUrl);
    request.site = asked ? sandboxes.named(asked.name) : main;
    // The console's own URLs are relative, and need the slash.
    if (asked && !asked.rest.startsWith("/")) return reply.redirect(`${asked.name}/${asked.rest}`, 308);
  });
}

/** A hook for the routes that no sandbox has, and that a sandbox's token must not open. */
export function onlyAtTheServer(what: string): (request: FastifyRequest) => Promise<void> {
  return async ({ site }) => {
    if (site.path !== "") throw new InputError(`${what} at the server's URL, without ${site.path}.`, "not-found");
  };
}

/** Makes something for each host when it is first asked for, and lets it go with the host. */
export function perHost<Value>(make: (host: Host) => Value): (site: Site) => Value {
  const made = new WeakMap<Host, Value>();
  return ({ host }) => {
    if (!made.has(host)) made.set(host, make(host));
    return made.get(host) as Value;
  };
}

/** A request keeps its sandbox from expiring, and does not outlast it. */
export function holdSandboxes(api: Api, main: Site): void {
  api.addHook("onRequest", async (request, reply) => {
    if (request.site !== main) hold(request, reply);
  });
  api.addHook("preSerialization", async ({ site }) => {
    if (site.gone) throw site.gone;
  });
}

function hold({ site, raw: request }: FastifyRequest, { raw: response }: FastifyReply): void {
  const { socket } = request;
  // Any other request is answered that the sandbox has gone.
  const cutIfUnderWay = (): void => {
    if (!request.complete || response.headersSent) response.destroy();
  };
  const release = site.hold();
  const finish = (): void => {
    site.host.events.off("stop", cutIfUnderWay);
    socket.off("close", finish);
    release();
  };
  site.host.events.on("stop", cutIfUnderWay);
  response.once("close", finish);
  // A pipelined response that never had its turn does not close with its socket.
  if (!response.socket) socket.setMaxListeners(0).on("close", finish);
}
