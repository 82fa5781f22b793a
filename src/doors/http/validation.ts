import type { FastifySchemaCompiler } from "fastify";
import type * as z from "zod";
import { InputError } from "../../config/input-error.js";
import { readValue } from "../../config/read-value.js";
import { quote } from "../../config/schema-parts.js";
import type { Api } from "./api.js";
import type { Operation } from "./operation.js";

const SUBJECTS: Record<string, string> = { querystring: "The query", params: "The path", body: "The body" };

export const validatorCompiler: FastifySchemaCompiler<z.ZodType> =
  ({ schema, httpPart = "" }) =>
  (data: unknown) => {
    try {
      return { value: readValue(schema, data, SUBJECTS[httpPart] ?? "The request") };
    } catch (error) {
      if (error instanceof InputError) return { error };
      throw error;
    }
  };

/** A query or a body that a route has no use for may be meant as a filter, so it must not pass unnoticed. */
export function refuseUnusedInput(api: Api): void {
  api.addHook("preValidation", async ({ method, query, body, routeOptions }) => {
    const { url, schema } = routeOptions;
    // Monitors and browsers add keys of their own to the other paths, to get past caches.
    if (!url?.startsWith("/api/")) return;
    const takes = (schema ?? {}) as Partial<Operation>;
    for (const [key, value] of Object.entries(query as object)) {
      if (!takes.querystring) throw new InputError(`${method} ${url} takes no query, but was given ${quote(key)}.`);
      if (Array.isArray(value)) throw new InputError(`The query gives ${quote(key)} more than once.`);
    }
    if (takes.body || takes.accepts || takes.consumes || isEmpty(body)) return;
    throw new InputError(`${method} ${url} takes no body.${takes.querystring ? " Put filters in the query." : ""}`);
  });
}

function isEmpty(body: unknown): boolean {
  // Listing the keys of a large Buffer would fill the heap.
  if (Buffer.isBuffer(body) || Array.isArray(body)) return body.length === 0;
  return body == null || (typeof body === "object" && Object.keys(body).length === 0);
}
