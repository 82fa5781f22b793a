import * as z from "zod";
import type { Catalog } from "../../catalog/catalog.js";
import { producerOf } from "../../output/cycle-rows.js";
import { COLLECTIONS, EVENT_NAMES } from "../../store/collections/index.js";
import type { CollectionDefinition } from "../../store/collections/parts.js";

export const INPUT_KINDS = ["text", "number", "date", "flag", "choice", "participants", "securities"] as const;

export interface FormField {
  name: string;
  kind: (typeof INPUT_KINDS)[number];
  about?: string;
  required: boolean;
  default?: string;
  choices?: string[];
  /** For a list, how many values it takes. */
  count?: number;
}

export interface EventForm {
  collection: (typeof EVENT_NAMES)[number];
  /** The fields that identify a row. */
  key: readonly string[];
  /** The files that are made from such rows, besides those of positions and activity. */
  files: string[];
  fields: FormField[];
}

type Described = { description?: string; enum?: unknown[]; minimum?: number; minItems?: number; pattern?: string };

/** What a person can write in each kind of event, taken from the schemas that will read it. */
export function eventForms(catalog: Catalog): EventForm[] {
  return EVENT_NAMES.map((collection) => {
    const definition = COLLECTIONS[collection];
    const readers = catalog.inDirection("output").filter((file) => producerOf(file)?.reads.includes(collection));
    const shape: Record<string, z.ZodType> = definition.schema.shape;
    const fields = Object.entries(shape)
      .filter(([, schema]) => !schema.description?.startsWith("Set by the host"))
      .map(([name, schema]) => fieldOf(name, schema, definition));
    return { collection, key: definition.key, files: readers.map(({ name }) => name), fields };
  });
}

function fieldOf(name: string, schema: z.ZodType, { dates, references }: CollectionDefinition): FormField {
  const described = z.toJSONSchema(schema, { io: "input" }) as Described;
  const leftOut = schema.safeParse(undefined);
  return {
    name,
    kind: references?.[name] ?? (dates?.includes(name) ? "date" : kindOf(schema, described)),
    about: schema.description,
    required: !leftOut.success,
    default: leftOut.data === undefined ? undefined : String(leftOut.data),
    choices: described.enum && [...new Set(described.enum.map(String))],
    count: described.minItems,
  };
}

function kindOf(schema: z.ZodType, described: Described): FormField["kind"] {
  if (described.enum) return "choice";
  if (schema.safeParse("yes").data === true) return "flag";
  return described.minimum !== undefined || described.pattern?.startsWith("^\\d{1,") ? "number" : "text";
}
