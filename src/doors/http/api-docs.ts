import { jsonSchemaTransform } from "fastify-type-provider-zod";
import type { Exercises } from "../../checks/exercises.js";
import { packageVersion } from "../../config/package-files.js";
import type { Host } from "../../host/host.js";
import type { Api } from "./api.js";
import { createApi } from "./create-api.js";
import { addRoutes } from "./routes/index.js";

/** /openapi.json, and Swagger UI at /docs. Both come from a second instance that is made on first use, not at start-up. */
export function serveApiDocs(api: Api, host: Host, exercises: Exercises): void {
  let docs: Promise<Api> | undefined;
  const documented = (): Promise<Api> => {
    docs ??= documentedApi(host, exercises);
    return docs;
  };
  api.get("/openapi.json", async () => (await documented()).swagger());
  for (const path of ["/docs", "/docs/*"]) {
    api.get(path, async (request, reply) => {
      const page = await documented();
      reply.hijack();
      page.routing(request.raw, reply.raw);
    });
  }
}

async function documentedApi(host: Host, exercises: Exercises): Promise<Api> {
  const [swagger, swaggerUi] = await Promise.all([import("@fastify/swagger"), import("@fastify/swagger-ui")]);
  const api = createApi(host.limits);
  await api.register(swagger.default, {
    openapi: {
      openapi: "3.1.0",
      info: { title: "ccfsim", version: packageVersion(), description: "Errors are application/problem+json." },
      components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
      security: [{}, { token: [] }],
    },
    transform: jsonSchemaTransform,
  });
  await api.register(swaggerUi.default, {
    routePrefix: "/docs",
    theme: { title: "ccfsim API" },
    uiConfig: { layout: "BaseLayout" },
    staticCSP: "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'",
  });
  // This instance has no guard, so it only describes the routes and never runs them.
  api.register(async (described) => {
    described.addHook("onRequest", async (_request, reply) => reply.code(404).send());
    addRoutes(described.withTypeProvider(), host, exercises);
  });
  await api.ready();
  return api;
}
