import { join } from "node:path";
import { expect, test } from "vitest";
import { repeatedJsonKey } from "../../src/config/documents/repeated-key.js";
import { folderWith, loggedHost } from "../host/startup/support.js";
import { testHost } from "../support/host.js";

test.each([
  ['{"a":1,\n"a":2}', 2, '"a"'],
  ['{"a":{"b":1},"c":[{"b":2}],\n\n"a" : 3}', 3, '"a"'],
  ['{"a":1,"\\u0061":2}', 1, '"a"'],
  ['{"a b\\\\":1,"a b\\\\":2}', 1, "here"],
])("%j repeats a key on line %i", (json, line, key) => {
  expect(repeatedJsonKey(json)).toEqual({ line, cause: `the key ${key} is given twice` });
});

test.each(['[{"a":1},{"a":2}]', '{"a":{"a":1}}', '{"a":"a","b":["a","a"]}', '{"a":"\\",\\"a\\":}","b":"{"}'])(
  "%j repeats none",
  (json) => expect(repeatedJsonKey(json)).toBeUndefined(),
);

test.each([
  ['{"a":[1,{"b":2}], "a": [1,{"b":2}] }', undefined],
  ['{"a":[1,2],"a":[1,3]}', 1],
  ['{"a":1,"a":1,\n"a":2}', 2],
])("in %j only a repeat that loses a value counts", (json, line) => expect(repeatedJsonKey(json)?.line).toBe(line));

const scenarioWith = (signon: string) =>
  join(folderWith({ "s.json": `{"signons": [],\n"signons":\n[${signon}]}` }), "s.json");

test("a JSON scenario loads with the last value, and is warned of", async () => {
  const scenario = scenarioWith('{"id": "2001", "password": "ALDER1"}');
  const { host, warnings } = await loggedHost({ scenario });
  expect(warnings).toContain(`${scenario}:2: the key "signons" is given twice, and only its last value is used.`);
  expect(await host.state.list("signons")).toMatchObject([{ password: "ALDER1" }]);
});

test("a mistake in the last value is placed there", async () => {
  const scenario = scenarioWith('{"id": "2001", "password": "ALDER1", "nme": 1}');
  await expect(testHost({ scenario })).rejects.toThrow(/s\.json:3.*nme: unknown key/);
});

test("a request's repeated key, and its code page, are warned of in the log", async () => {
  const { host, warnings } = await loggedHost();
  const body = Buffer.from('{"name": "caf\xe9",\n"name": "tea"}', "latin1");
  expect(await (await fetch(`${host.url}/api/sandboxes`, { method: "POST", body })).json()).toMatchObject({
    name: "tea",
  });
  expect(warnings).toEqual([
    expect.stringContaining("request:1: this line is not UTF-8"),
    expect.stringContaining('request:2: the key "name" is given twice'),
  ]);
});
