import * as z from "zod";
import { scheduleFileSchema } from "../../src/calendar/load-schedules.js";
import { functionFileSchema } from "../../src/catalog/function-file-schema.js";
import { scenarioSchema } from "../../src/scenario/scenario.js";
import { suiteSchema } from "../../src/suites/suite-schema.js";

const SCHEMAS = {
  function: functionFileSchema,
  scenario: scenarioSchema,
  schedule: scheduleFileSchema,
  suite: suiteSchema(),
};

/** For editors. They come from the schemas that the host itself reads the files with. */
export function jsonSchemas(): [path: string, text: string][] {
  return Object.entries(SCHEMAS).map(([name, schema]) => {
    const json = z.toJSONSchema(schema, { io: "input", target: "draft-7" });
    return [`schemas/${name}.schema.json`, `${JSON.stringify({ title: `ccfsim ${name} file`, ...json }, null, 2)}\n`];
  });
}
