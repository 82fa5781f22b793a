import { type Facts, note } from "./facts.js";

const UNDESCRIBED = ["/", "/console.js", "/console.css", "/icon.svg", "/docs", "/openapi.json"];

/** Every route, with the keys and choices of its query, its body and its answers. */
export async function routesOf(url: string) {
  const facts: Facts = {};
  const text = await (await fetch(`${url}/openapi.json`)).text();
  const { schemas } = JSON.parse(text).components;
  const { paths } = JSON.parse(text, (_key, value) => (value?.$ref ? resolved(value, schemas) : value));
  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, { parameters = [], requestBody, responses }] of Object.entries(methods)) {
      // What a path calls its variable parts means nothing to a client.
      const route = `${method.toUpperCase()} ${path.replace(/\{\w+\}/g, "{}")}`;
      note(facts, route);
      const query = parameters.filter((parameter) => parameter.in === "query");
      const properties = Object.fromEntries(query.map(({ name, schema }) => [name, schema]));
      const required = query.filter((parameter) => parameter.required).map(({ name }) => name);
      noteInput(facts, `${route} query`, { properties, required });
      for (const { schema } of Object.values(requestBody?.content ?? {})) noteInput(facts, `${route} body`, schema);
      for (const [status, { content = {} }] of Object.entries(responses)) {
        for (const { schema } of Object.values(content)) noteKeys(facts, `${route} ${status}`, schema);
      }
    }
  }
  for (const path of UNDESCRIBED) {
    const response = await fetch(url + path);
    await response.arrayBuffer();
    if (response.ok) note(facts, `GET ${path}`);
  }
  return facts;
}

function noteInput(facts: Facts, place: string, schema = {}) {
  noteKeys(facts, place, schema);
  for (const key of Object.keys(schema.properties ?? {})) {
    if (!schema.required?.includes(key)) note(facts, `${place}.${key}`, "optional");
  }
}

function noteKeys(facts: Facts, place: string, schema = {}) {
  const { properties = {}, items = [], anyOf = [], oneOf = [], allOf = [] } = schema;
  if (schema.enum) note(facts, place, ...schema.enum.map((value) => JSON.stringify(value)));
  for (const part of [items, anyOf, oneOf, allOf].flat()) noteKeys(facts, place, part);
  for (const [key, part] of Object.entries(properties)) {
    note(facts, place, key);
    noteKeys(facts, `${place}.${key}`, part);
  }
}

/** The schema with what each `$ref` names in its place. One that holds itself is followed once. */
function resolved(schema, schemas, open = []) {
  if (typeof schema !== "object" || schema === null) return schema;
  if (Array.isArray(schema)) return schema.map((part) => resolved(part, schemas, open));
  const name = schema.$ref?.split("/").at(-1);
  if (name) return open.includes(name) ? {} : resolved(schemas[name], schemas, [...open, name]);
  return Object.fromEntries(Object.entries(schema).map(([key, part]) => [key, resolved(part, schemas, open)]));
}
