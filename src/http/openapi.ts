import { jsonSchemaTransform } from "fastify-type-provider-zod";
import { packageVersion } from "../config/package-files.js";
import type { Host } from "../host/host.js";
import { createApi } from "./create-api.js";
import { addRoutes } from "./routes/index.js";

/** Reads the routes into a second instance that never listens, so that start-up does not pay for the description. */
export async function describeApi(host: Host): Promise<object> {
  const { default: swagger } = await import("@fastify/swagger");
  const api = createApi(host.core.limits);
  await api.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: { title: "ccfsim", version: packageVersion(), description: "Errors are application/problem+json." },
      components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
      security: [{}, { token: [] }],
    },
    transform: jsonSchemaTransform,
  });
  addRoutes(api, host);
  await api.ready();
  const description = api.swagger();
  await api.close();
  return description;
}
