import { packageVersion } from "../../../config/package-files.js";
import { COLLECTION_NAMES, type CollectionName } from "../../../store/collections/index.js";
import { OCTET_STREAM } from "../api.js";
import type { Operation } from "../operation.js";
import { PROBLEM_TYPE } from "../problems.js";
import { type JsonSchema, named, requestSchema } from "./json-schema.js";
import { capitalised, namedSchemas, rowName } from "./schemas.js";

export interface Route {
  method: string;
  url: string;
  operation: Operation;
  /** Query parameters beside those of the operation. */
  filters?: Record<string, JsonSchema>;
}

const ERRORS = {
  400: "The request has a mistake",
  401: "The token is missing or wrong",
  403: "The request comes from another origin, or the signon may not do this",
  404: "Something that the request names does not exist",
  409: "The clock or the state does not allow it now",
  413: "The request is over a limit",
  default: "The host is busy, has stopped or cannot write",
};

const ANY_COLLECTION = "/api/state/:collection";

export function openApiDocument(routes: readonly Route[]): object {
  const schemas = namedSchemas();
  const ofCollections = COLLECTION_NAMES.flatMap((name) =>
    routes.filter(({ url }) => url === ANY_COLLECTION).map((route) => forCollection(route, name, schemas)),
  );
  const paths: Record<string, Record<string, object>> = {};
  for (const route of [...routes, ...ofCollections]) {
    const path = route.url.replace(/:(\w+)/g, "{$1}");
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: describe(route) };
  }
  return {
    openapi: "3.1.0",
    info: { title: "ccfsim", version: packageVersion(), description: `Errors are ${PROBLEM_TYPE}.` },
    security: [{}, { token: [] }],
    paths,
    components: { securitySchemes: { token: { type: "http", scheme: "bearer" } }, schemas },
  };
}

/** One route serves every collection, but only a path for each can give the types of its rows and filters. */
function forCollection({ method, operation }: Route, name: CollectionName, schemas: Record<string, JsonSchema>): Route {
  const row = rowName(name);
  return {
    method,
    url: ANY_COLLECTION.replace(":collection", name),
    filters: operation.querystring && Object.fromEntries(filtersOf(schemas[row] ?? {})),
    operation: {
      ...operation,
      operationId: operation.operationId.replace("Rows", capitalised(name)),
      params: undefined,
      accepts: operation.accepts && `${row}Input[]`,
      returns: `${row}[]`,
      errors: operation.errors?.filter((status) => status !== 404),
    },
  };
}

/** Every dotted key that leads to a single value. */
function filtersOf(schema: JsonSchema, path: string[] = []): [string, JsonSchema][] {
  const { type, properties, items } = schema;
  if (items) return filtersOf(items as JsonSchema, path);
  if (type !== "object") return [[path.join("."), { type, enum: schema.enum }]];
  return Object.entries(properties ?? {}).flatMap(([key, part]) => filtersOf(part as JsonSchema, [...path, key]));
}

function describe({ url, operation, filters = {} }: Route): object {
  const { operationId, summary, description, params, querystring } = operation;
  const query = querystring ? requestSchema(querystring) : {};
  const requestBody = requestBodyOf(operation);
  const errors = [400, 401, 403, ...(operation.errors ?? []), ...(requestBody ? [413] : []), "default"];
  const problem = (status: number | string): object => ({
    description: ERRORS[status as keyof typeof ERRORS],
    content: { [PROBLEM_TYPE]: { schema: named("Problem") } },
  });
  return {
    operationId,
    summary,
    description,
    tags: [/^\/api\/(\w+)/.exec(url)?.[1] ?? "monitoring"],
    parameters: [
      ...parametersOf("path", params ? requestSchema(params) : {}),
      ...parametersOf("query", { ...query, properties: { ...filters, ...query.properties } }),
    ],
    requestBody,
    responses: {
      [operation.status ?? 200]: answerOf(operation),
      ...Object.fromEntries(errors.map((status) => [status, problem(status)])),
    },
  };
}

function parametersOf(place: "path" | "query", { properties = {}, required = [] }: JsonSchema): object[] {
  return Object.entries(properties).map(([name, property]) => {
    const { description, ...schema } = property as JsonSchema;
    return { name, in: place, required: place === "path" || required.includes(name), description, schema };
  });
}

function requestBodyOf({ body, accepts, consumes }: Operation): object | undefined {
  if (body) return { required: !body.safeParse(undefined).success, content: contentOf(requestSchema(body)) };
  if (accepts || consumes) return { required: true, content: contentOf(accepts && named(accepts), consumes) };
  return undefined;
}

function answerOf({ returns, produces, answerHeaders }: Operation): object {
  const headers = Object.entries(answerHeaders ?? {}).map(([name, description]) => [
    name,
    { description, schema: { type: "string" } },
  ]);
  return {
    description: "Success",
    headers: answerHeaders && Object.fromEntries(headers),
    content: contentOf(returns && named(returns), produces),
  };
}

function contentOf(json: JsonSchema | undefined, otherTypes: readonly string[] = []): object {
  const others = otherTypes.map((type) => [
    type,
    { schema: type === OCTET_STREAM ? { type: "string", format: "binary" } : { type: "string" } },
  ]);
  return { ...(json && { "application/json": { schema: json } }), ...Object.fromEntries(others) };
}
