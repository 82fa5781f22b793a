import { once } from "../../config/once.js";
import type { Limits } from "../../host/limits.js";
import type { Api } from "./api.js";
import { createApi } from "./create-api.js";
import type { Route } from "./openapi/document.js";
import type { Operation } from "./operation.js";
import { sandboxPath } from "./sites.js";

const hidden = { schema: { hide: true } };

/** /openapi.json and Swagger UI at /docs, for the routes that are added after this call. Both are made on first use. */
export function serveApiDocs(api: Api, limits: Limits): void {
  const routes: Route[] = [];
  api.addHook("onRoute", ({ method, url, schema }) => {
    if (method !== "HEAD" && !schema?.hide)
      routes.push({ method: String(method), url, operation: schema as Operation });
  });
  const document = once(async () => (await import("./openapi/document.js")).openApiDocument(routes));
  const pages = once(async () => swaggerPages(await document(), limits));
  api.get("/openapi.json", hidden, async ({ site }) => under(site.path, await document()));
  for (const path of ["/docs", "/docs/*"]) {
    api.get(path, hidden, async (request, reply) => {
      const page = await pages();
      reply.hijack();
      // The other instance takes the sandbox's name off again.
      request.raw.url = request.originalUrl;
      page.routing(request.raw, reply.raw);
    });
  }
}

/** A sandbox's document leads its readers to the sandbox, which has no sandboxes of its own. */
function under(path: string, document: object): object {
  if (path === "") return document;
  const paths = Object.entries((document as { paths: object }).paths);
  const own = paths.filter(([route]) => !route.startsWith("/api/sandboxes"));
  return { ...document, servers: [{ url: path }], paths: Object.fromEntries(own) };
}

/** An instance of its own, since plugins cannot be added to one that is listening. */
async function swaggerPages(document: object, limits: Limits): Promise<Api> {
  const [swagger, swaggerUi] = await Promise.all([import("@fastify/swagger"), import("@fastify/swagger-ui")]);
  const api = createApi(limits);
  await api.register(swagger.default, { mode: "static", specification: { document: document as never } });
  await api.register(swaggerUi.default, {
    routePrefix: "/docs",
    transformSpecification: (whole, request) => under(sandboxPath(request.originalUrl), whole),
    transformSpecificationClone: false,
    theme: { title: "ccfsim API" },
    uiConfig: { layout: "BaseLayout" },
    staticCSP: "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'",
  });
  await api.ready();
  return api;
}
