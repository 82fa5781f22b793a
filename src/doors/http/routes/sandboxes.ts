import type { FastifyRequest } from "fastify";
import * as z from "zod";
import { mapping } from "../../../config/schema-parts.js";
import { describeSandbox, type SandboxInfo } from "../../sandbox-info.js";
import { SANDBOX_SETTINGS } from "../../sandbox-request.js";
import type { SandboxDirectory, SandboxRequest, SandboxSite } from "../../site.js";
import type { Api } from "../api.js";
import { operation } from "../operation.js";
import { onlyAtTheServer } from "../sites.js";

const params = z.object({ name: z.string() });
const ownToken = "The sandbox's own token will do for this.";

const scenario = z
  // Text is the scenario itself, and never the path of a file on the server.
  .union([z.string(), z.record(z.string(), z.unknown())], { error: "must be a scenario, as a mapping or as YAML text" })
  .describe("A scenario, or its YAML text. The server's if left out");

const create = operation({
  operationId: "createSandbox",
  summary: "Make a host of its own behind this server's ports",
  description: "Every other route is under its `url`. At the limit of sandboxes or of ports, the answer is 503.",
  body: mapping({ ...SANDBOX_SETTINGS, scenario })
    .partial()
    .nullish(),
  status: 201,
  returns: "Sandbox",
  errors: [409],
});
const list = operation({ operationId: "listSandboxes", summary: "The sandboxes, oldest first", returns: "Sandbox[]" });
const one = operation({
  operationId: "getSandbox",
  summary: "One sandbox",
  description: ownToken,
  params,
  returns: "Sandbox",
  errors: [404],
});
const remove = operation({
  operationId: "deleteSandbox",
  summary: "End a sandbox's connections, and free all that it held",
  description: ownToken,
  params,
  returns: "Sandbox",
  errors: [404],
});

export function sandboxRoutes(api: Api, sandboxes: SandboxDirectory): void {
  const onRequest = onlyAtTheServer("Sandboxes are made, listed and deleted");
  const shown = (sandbox: SandboxSite, { protocol, host }: FastifyRequest): SandboxInfo =>
    describeSandbox(sandbox, `${protocol}://${host}`);

  api.post("/api/sandboxes", { schema: create, onRequest }, async (request, reply) => {
    const { scenario, ...settings } = request.body ?? {};
    const source = typeof scenario === "string" ? Buffer.from(scenario) : (scenario as SandboxRequest["scenario"]);
    return reply.code(201).send(shown(await sandboxes.create({ ...settings, scenario: source }), request));
  });
  api.get("/api/sandboxes", { schema: list, onRequest }, (request) =>
    sandboxes.list().map((sandbox) => shown(sandbox, request)),
  );
  const named = (request: FastifyRequest): SandboxSite => sandboxes.named((request.params as { name: string }).name);
  const config = { tokenOf: (request: FastifyRequest) => named(request).token };
  api.get("/api/sandboxes/:name", { schema: one, onRequest, config }, (request) => shown(named(request), request));
  api.delete("/api/sandboxes/:name", { schema: remove, onRequest, config }, async (request) => {
    const sandbox = named(request);
    await sandbox.delete();
    return shown(sandbox, request);
  });
}
