import * as z from "zod";

export type JsonSchema = Exclude<Parameters<typeof z.fromJSONSchema>[0], boolean>;

const SCHEMAS_PATH = "#/components/schemas/";

/** A schema by its name. `Name[]` is a list of them. */
export function named(name: string): JsonSchema {
  return name.endsWith("[]") ? { type: "array", items: named(name.slice(0, -2)) } : { $ref: SCHEMAS_PATH + name };
}

/** Each schema on its own. Where one holds another, it refers to it by name. */
export function answerSchemas(schemas: Record<string, z.ZodType>): Record<string, JsonSchema> {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(schemas)) registry.add(schema, { id });
  // As input, an object allows more keys, and a later release may add some.
  const converted = z.toJSONSchema(registry, {
    io: "input",
    uri: (id) => SCHEMAS_PATH + id,
    override: ({ jsonSchema }) => dropSafeBounds(jsonSchema),
  });
  return Object.fromEntries(Object.entries(converted.schemas).map(([id, schema]) => [id, embedded(schema)]));
}

/** What a client sends. */
export function requestSchema(schema: z.ZodType): JsonSchema {
  return convert(schema, () => {});
}

/** A user's document as a client sends it. Generators take a key with a default for one that is required. */
export function writtenSchema(schema: z.ZodType): JsonSchema {
  return convert(schema, (node) => delete node.default);
}

/** A user's document as the host gives it back, with its defaults filled in. */
export function storedSchema(schema: z.ZodType): JsonSchema {
  return convert(schema, (node) => {
    if (node.enum && !node.type) Object.assign(node, { type: "string", enum: [...new Set(node.enum.map(String))] });
    if (!node.properties) return;
    delete node.additionalProperties;
    const filled = Object.entries(node.properties).filter(([, value]) => (value as JsonSchema).default !== undefined);
    node.required = [...new Set([...(node.required ?? []), ...filled.map(([key]) => key)])];
  });
}

function convert(schema: z.ZodType, change: (node: JsonSchema) => void): JsonSchema {
  // The override sees a scalar's own description, before that of the key which holds it takes its place.
  const converted = z.toJSONSchema(schema, {
    io: "input",
    override: ({ jsonSchema }) => narrowScalar(jsonSchema),
  }) as JsonSchema;
  for (const node of nodesOf(converted)) {
    dropSafeBounds(node);
    change(node);
  }
  return embedded(converted);
}

function* nodesOf(node: JsonSchema): Generator<JsonSchema> {
  yield node;
  const { properties = {}, items, additionalProperties, anyOf = [], oneOf = [], allOf = [] } = node;
  for (const part of [...Object.values(properties), items, additionalProperties, ...anyOf, ...oneOf, ...allOf].flat()) {
    if (typeof part === "object") yield* nodesOf(part);
  }
}

/** The host reads any scalar as the text that was written. A client is better served by the one type that is meant. */
function narrowScalar(node: JsonSchema): void {
  if (String(node.anyOf?.map(({ type }) => type) ?? node.type) !== "string,number,boolean") return;
  delete node.anyOf;
  if (node.minimum !== undefined || node.description?.startsWith("a whole number")) node.type = "integer";
  else node.type = node.description?.startsWith("true or false") ? "boolean" : "string";
  // A choice such as "52" may also be written as a number.
  if (node.enum?.some((choice) => typeof choice === "number")) delete node.type;
}

function dropSafeBounds(node: JsonSchema): void {
  if (node.minimum === Number.MIN_SAFE_INTEGER) delete node.minimum;
  if (node.maximum === Number.MAX_SAFE_INTEGER) delete node.maximum;
}

function embedded({ $schema: _dialect, $id: _id, ...schema }: JsonSchema): JsonSchema {
  return schema;
}
