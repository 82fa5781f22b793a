import type * as z from "zod";
import type { BodyName, SchemaName } from "./openapi/schemas.js";

/**
 * A route's schema. The zod parts check requests. The rest is for /openapi.json, and gives schemas by name so that
 * start-up need not build them.
 */
export interface Operation {
  /** Generated clients name their methods by it, so it must not change. */
  operationId: string;
  summary: string;
  description?: string;
  params?: z.ZodObject;
  querystring?: z.ZodObject;
  body?: z.ZodType;
  /** A JSON body that the handler checks itself. */
  accepts?: BodyName;
  /** The body's media types other than JSON. */
  consumes?: readonly string[];
  /** The JSON answer. */
  returns?: SchemaName | `${SchemaName}[]`;
  /** The answer's media types other than JSON. */
  produces?: readonly string[];
  answerHeaders?: Record<string, string>;
  /** 200 if left out. */
  status?: number;
  /** Its error statuses, beside those that every route has. */
  errors?: readonly (404 | 409 | 413)[];
}

/** Keeps the zod parts' own types, from which a handler gets those of its request. */
export function operation<Schema extends Operation>(schema: Schema): Schema {
  return schema;
}
