import { Ajv2020 } from "ajv/dist/2020.js";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { startHost } from "../../../../src/index.js";
import { NOW } from "../../../support/host.js";
import { CASES, type Call } from "./cases.js";

const host = await startHost({ now: NOW, token: "sesame" });
const demo = await host.snapshots.take();
afterAll(() => host.stop());

const text = await (await fetch(`${host.url}/openapi.json`)).text();
// The document lets answers gain keys. Here none may, so that a key which it does not describe is found.
const { paths, components } = JSON.parse(text, (_key, value) =>
  value?.type === "object" && value.properties ? { additionalProperties: false, ...value } : value,
);
const operations = Object.entries(paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({ ...operation, path, method: method.toUpperCase() })),
);

const ajv = new Ajv2020({ allErrors: true, allowUnionTypes: true, formats: { binary: true } });
const local = (schema) => JSON.parse(JSON.stringify(schema).replaceAll("#/components/schemas/", ""));
for (const [name, schema] of Object.entries(components.schemas)) ajv.addSchema(local(schema), name);

function expectToFit(schema, value, what: string) {
  expect(schema, `${what} is described`).toBeDefined();
  const validate = schema.$ref ? ajv.getSchema(local(schema).$ref) : ajv.compile(local(schema));
  validate(value);
  expect(validate.errors?.slice(0, 5) ?? [], what).toEqual([]);
}

function send({ path, method }, call: Call, headers: object = { authorization: "Bearer sesame" }) {
  const url = host.url + path.replace(/\{(\w+)\}/g, (_whole, name) => call.path?.[name] ?? 1);
  return fetch(`${url}?${new URLSearchParams(call.query as Record<string, string>)}`, {
    method,
    headers: {
      ...headers,
      ...(call.accept && { accept: call.accept }),
      ...(call.body && { "content-type": typeOf(call) }),
    },
    body: typeOf(call) === "application/json" ? JSON.stringify(call.body) : (call.body as Buffer),
  });
}

const typeOf = ({ type, body }: Call) =>
  type ?? (Buffer.isBuffer(body) ? "application/octet-stream" : "application/json");

function expectRequestDescribed({ parameters, requestBody }, call: Call) {
  // A collection's filters are listed under its own path.
  for (const [name, value] of call.path?.collection ? [] : Object.entries(call.query ?? {})) {
    expectToFit(parameters.find((parameter) => parameter.name === name)?.schema, value, `the parameter ${name}`);
  }
  if (call.body === undefined) return expect(requestBody?.required).not.toBe(true);
  const body = typeOf(call) === "application/json" ? JSON.parse(JSON.stringify(call.body)) : String(call.body);
  expectToFit(requestBody?.content[typeOf(call)]?.schema, body, "the body");
}

/** Gives the answer's media type. */
async function expectAnswerDescribed({ responses }, response: Response, status: number) {
  const body = await response.text();
  expect(response.status, body.slice(0, 500)).toBe(status);
  const [type] = response.headers.get("content-type").split(";");
  expectToFit(
    responses[status]?.content[type]?.schema,
    type.endsWith("json") ? JSON.parse(body) : body,
    `${status} as ${type}`,
  );
  for (const header of Object.keys(responses[status].headers ?? {})) expect(response.headers.has(header)).toBe(true);
  return type;
}

test("every route has an operation ID of its own, and a case", () => {
  expect(operations.map(({ operationId, path }) => operationId ?? path).sort()).toEqual(Object.keys(CASES).sort());
});

describe("the document is true of", () => {
  beforeEach(() => host.snapshots.restore(demo.id));

  test.each(operations)("$method $path", async (operation) => {
    const seen = new Set();
    for (const call of await CASES[operation.operationId](host)) {
      const { status = 200 } = call;
      if (status < 400) expectRequestDescribed(operation, call);
      const type = await expectAnswerDescribed(operation, await send(operation, call), status);
      if (status < 400) seen.add(type);
    }
    const [success] = Object.values(operation.responses);
    expect([...seen].sort(), "the kinds of answer that the case got").toEqual(Object.keys(success.content).sort());
  });
});

test("every route of the API describes how it refuses a stranger, another origin and an unknown key", async () => {
  for (const operation of operations.filter(({ path }) => path.startsWith("/api/"))) {
    await expectAnswerDescribed(operation, await send(operation, {}, {}), 401);
    await expectAnswerDescribed(operation, await send(operation, {}, { origin: "http://pages.example" }), 403);
    const unknownKey = { path: { collection: "signons" }, query: { unheardOf: 1 } };
    await expectAnswerDescribed(operation, await send(operation, unknownKey), 400);
  }
});
