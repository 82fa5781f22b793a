import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { jsonSchemas } from "../../scripts/docs/json-schemas.js";
import { certification, suiteText } from "../../src/suites/certify/certification.js";
import { EXAMPLE } from "./suite-files.js";

test("the JSON Schema takes the example and the printed cases, and refuses a slip", async () => {
  const schema = JSON.parse(new Map(jsonSchemas()).get("schemas/suite.schema.json"));
  const validate = new Ajv({ strict: false }).compile(schema);
  const errorsIn = (text: string) => (validate(parse(text)) ? [] : validate.errors);
  const example = readFileSync(EXAMPLE, "utf8");
  expect(errorsIn(example)).toEqual([]);
  for (const name of ["RTP5", "CMOADJ"])
    expect(errorsIn(suiteText(await certification(name, { run: "x" })))).toEqual([]);
  expect(errorsIn(example.replace("count:", "cuont:"))).not.toEqual([]);
});
