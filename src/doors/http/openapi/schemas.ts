import { carriedPosting } from "../../../scenario/carried-postings.js";
import { faultSchema } from "../../../scenario/faults/fault-schema.js";
import { scenarioSchema } from "../../../scenario/scenario.js";
import { COLLECTION_NAMES, COLLECTIONS, type CollectionName } from "../../../store/collections/index.js";
import { ANSWERS } from "./answers.js";
import { answerSchemas, type JsonSchema, named, storedSchema, writtenSchema } from "./json-schema.js";

export type SchemaName = keyof typeof ANSWERS | "Fault" | "PostingPage" | "Scenario" | "Row" | `${string}Row`;
export type BodyName = "FaultInput" | "ScenarioInput" | "Rows" | `${string}RowInput[]`;

export const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

export const rowName = (collection: CollectionName): `${string}Row` => `${capitalised(collection)}Row`;

/** The document's named schemas. Those of faults, rows and scenarios come from what the host reads them with. */
export function namedSchemas(): Record<string, JsonSchema> {
  const rows = COLLECTION_NAMES.flatMap((name) => [
    [rowName(name), storedSchema(COLLECTIONS[name].schema)],
    [`${rowName(name)}Input`, writtenSchema(COLLECTIONS[name].schema)],
  ]);
  return {
    ...answerSchemas(ANSWERS),
    Fault: withCounts(storedSchema(faultSchema)),
    FaultInput: writtenSchema(faultSchema),
    Posting: storedSchema(carriedPosting),
    PostingPage: { type: "object", properties: { postings: named("Posting[]") }, required: ["postings"] },
    // An export leaves out what the state has none of.
    Scenario: { ...withNamedRows(storedSchema(scenarioSchema), "[]"), required: ["format"] },
    ScenarioInput: withNamedRows(writtenSchema(scenarioSchema), "Input[]"),
    Row: { type: "object", additionalProperties: true, description: "Shaped as in a scenario" },
    Rows: { anyOf: [named("Row"), named("Row[]")] },
    ...Object.fromEntries(rows),
  };
}

function withCounts(fault: JsonSchema): JsonSchema {
  return {
    ...fault,
    properties: { id: { type: "integer" }, ...fault.properties, fired: { type: "integer" } },
    required: ["id", ...(fault.required ?? []), "fired"],
  };
}

function withNamedRows(scenario: JsonSchema, suffix: string): JsonSchema {
  const lists = COLLECTION_NAMES.map((name) => [name, named(rowName(name) + suffix)]);
  return {
    ...scenario,
    properties: { ...scenario.properties, format: { type: "integer" }, ...Object.fromEntries(lists) },
  };
}
