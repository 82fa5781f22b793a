import * as z from "zod";
import { windowSchema } from "../calendar/window-spec.js";
import {
  flag,
  formatVersion,
  list,
  mapping,
  matching,
  oneOf,
  scalar,
  text,
  wholeNumber,
} from "../config/schema-parts.js";
import { FIELD_TYPES, FILLS, SIGN_PLACES } from "../records/layout.js";
import { COLLECTION_NAMES } from "../store/collections/index.js";

const identifier = matching(/^[a-z][A-Za-z0-9]*$/, "a name in camelCase, such as minimumQuantity");
const errorPair = matching(/^[A-Z0-9]{8}$/, "a field code and an error code of 4 characters each, such as GAAA9ABE");
const functionName = matching(/^[A-Z][A-Z0-9]{2,5}$/, "a function name of 3 to 6 capitals and digits");

export const LONGEST_RECORD = 32_000;
export const MOST_DECIMALS = 38;
export const MOST_OCCURRENCES = 9999;

const size = wholeNumber(1, LONGEST_RECORD);

const decimalPlaces = scalar(
  (written) => (/^-?\d+$/.test(written) && Math.abs(Number(written)) <= MOST_DECIMALS ? Number(written) : undefined),
  `a whole number from -${MOST_DECIMALS} to ${MOST_DECIMALS}`,
);

/** The edits that a field can declare, each with the error that it raises. */
const editsSchema = mapping({
  required: errorPair.optional(),
  numeric: errorPair.optional(),
  nonZero: errorPair.optional(),
  date: errorPair.optional(),
  notFuture: errorPair.optional(),
  oneOf: errorPair.optional(),
  format: errorPair.optional(),
  checkDigit: errorPair.optional(),
  known: mapping({ in: oneOf(COLLECTION_NAMES), error: errorPair }).optional(),
});

/** Fields, each with the value or the values that it must have. */
const whenSchema = z.record(
  z.string(),
  z.union([text, list(text).min(1)], { error: "must be a value or a list of values" }),
);

/** Where an output file's rows come from. */
const fromSchema = mapping({
  collection: oneOf(COLLECTION_NAMES),
  for: text.optional(),
  where: whenSchema.default({}),
  layout: identifier.optional(),
  fields: z.record(z.string(), text, { error: "must map the names of fields to keys of the collection" }),
});

const fieldShape = {
  at: size,
  length: size,
  name: identifier.optional(),
  type: oneOf([...FIELD_TYPES, "group"]),
  about: text.optional(),
  decimals: decimalPlaces.optional(),
  point: flag.optional(),
  signed: flag.optional(),
  sign: oneOf(SIGN_PLACES).optional(),
  packed: flag.optional(),
  format: text.optional(),
  fill: oneOf(FILLS).optional(),
  country: matching(/^[A-Z]{2}$/, "two capitals, such as US").optional(),
  default: text.optional(),
  codes: z.record(z.string(), text).optional(),
  edits: editsSchema.optional(),
  editsWhen: whenSchema.optional(),
  redefines: identifier.optional(),
  when: whenSchema.optional(),
  occurs: wholeNumber(1, MOST_OCCURRENCES).optional(),
  dependingOn: identifier.optional(),
};

export type FieldSpec = z.output<z.ZodObject<typeof fieldShape>> & { fields?: FieldSpec[] };

const fieldSchema: z.ZodType<FieldSpec> = mapping({
  ...fieldShape,
  fields: list(z.lazy(() => fieldSchema)).optional(),
});

const layoutSchema = mapping({
  name: identifier,
  about: text.optional(),
  length: size,
  /** The record starts with the standard 26-byte header, so its own fields start at 27. */
  header: flag.default(false),
  recordType: matching(/^[A-Z0-9]{1,6}$/, "a record type of up to 6 capitals and digits").optional(),
  /** What the standard header holds as its record suffix and its version. */
  suffix: matching(/^\d\d$/, 'two digits in quotes, such as "02"').optional(),
  version: matching(/^\d\d$/, 'two digits in quotes, such as "02"').optional(),
  when: whenSchema.default({}),
  fields: list(fieldSchema),
});

const functionSchema = mapping({
  name: functionName,
  direction: oneOf(["input", "output"]),
  title: text,
  about: text.optional(),
  layouts: list(identifier).optional(),
  window: windowSchema.optional(),
  /** Replaces one of our functions without keeping its coded rules or contents. */
  standalone: flag.default(false),
  /** Users may have declared this name before we did. A function of theirs that lacks this key is standalone. */
  addedLater: flag.optional(),

  mdhName: matching(/^[A-Z0-9]{4}$/, "a name of 4 capitals and digits").optional(),
  recordsPerBlock: wholeNumber(1, 10).default(10),
  totals: mapping({ quantity: identifier.optional(), dollars: identifier.optional() }).default({}),
  wrongRecordType: errorPair.optional(),
  cutoffError: errorPair.optional(),

  audience: oneOf(["all", "participant", "agent"]).default("all"),
  envelopes: list(oneOf(["cf2", "ccf", "ndm", "ftp", "none"])).optional(),
  /** What a profile of lf or crlf gets, for a file whose bytes can look like line ends. */
  insteadOfLines: oneOf(["fixed", "rdw", "vb"]).optional(),
  /** What positions 60 to 74 of its cf2 header and trailer hold. */
  cf2Fill: oneOf(["blanks", "zeros"]).optional(),
  rows: list(z.record(z.string(), z.unknown())).default([]),
  from: fromSchema.optional(),
  invent: flag.optional(),
  mailbox: flag.optional(),
});

const errorSchema = mapping({
  code: errorPair,
  /** What rules in code call it. */
  name: identifier.optional(),
  text,
  fix: text.optional(),
  /** The field at fault, where an edit against state raises it. A reply carries only the codes. */
  field: text.optional(),
  /** Why no record can provoke it. */
  faultOnly: text.optional(),
});

const transmissionErrorSchema = mapping({
  code: matching(/^\d{3}$/, "three digits"),
  message: text,
  text,
  fix: text.optional(),
  faultOnly: flag.default(false),
});

export const functionFileSchema = mapping({
  format: formatVersion(1),
  guide: text.optional(),
  functions: list(functionSchema).default([]),
  layouts: list(layoutSchema),
  errors: list(errorSchema).default([]),
  transmissionErrors: list(transmissionErrorSchema).default([]),
  /** What ICMFLD says of each field code. */
  fieldCodes: z.record(z.string(), text).default({}),
  /** What ICMERR says of each error code, in full and in 12 characters. */
  errorCodes: z.record(z.string(), mapping({ text, short: text })).default({}),
  /** Our own choices and the misprints that we correct. */
  fidelity: list(text).default([]),
});

export type FunctionFileSpec = z.output<typeof functionFileSchema>;
export type FunctionSpec = z.output<typeof functionSchema>;
export type LayoutSpec = z.output<typeof layoutSchema>;
export type WhenSpec = z.output<typeof whenSchema>;
export type FromSpec = z.output<typeof fromSchema>;
/** The error that each edit raises. */
export type DeclaredEdits = { [Edit in keyof z.output<typeof editsSchema>]?: string };
export type TransmissionErrorDefinition = z.output<typeof transmissionErrorSchema>;
