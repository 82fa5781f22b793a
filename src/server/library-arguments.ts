import { isUint8Array } from "node:util/types";
import * as z from "zod";
import { flag, mapping, oneOf, text, wholeNumber } from "../config/schema-parts.js";
import { SANDBOX_SETTINGS } from "../doors/sandbox-request.js";
import { TAPES } from "../formats/output-files/output-form.js";
import { LIMITS } from "../host/limits.js";
import { ENCODINGS } from "../records/code-page.js";
import { FRAMINGS } from "../records/framing.js";
import { collectionNamed } from "../store/collections/index.js";
import { ENVELOPES } from "../store/collections/signons.js";
import { DOORS, ENTRY_KINDS, type JournalFilter, OUTCOMES } from "../store/journal-entry.js";
import { asyncTakes, readArgument, type Signature, takes, wrapCalls } from "./checked-calls.js";
import type { StartOptions } from "./open-server.js";

// TypeScript checks none of this for a caller in JavaScript.

/** A mapping in which every key may be left out, as may the whole. */
const options = (shape: z.ZodRawShape): z.ZodType => mapping(shape).partial().optional();

const count = wholeNumber(0, Number.MAX_SAFE_INTEGER);
const port = wholeNumber(0, 65_535);
const path = z.string();
// Infinity is a fair way to say "no limit".
const limit = z.custom((value) => typeof value === "number" && value >= 0, { error: "must be a number, 0 or more" });
const page = { offset: count, limit };
const collection = z.string().transform(collectionNamed);
const where = z.record(z.string(), text.optional());

const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;
const scenario = z.custom((value) => typeof value === "string" || isObject(value), {
  error: "must be a file's path, a Buffer or the scenario itself",
});
const file = z.custom((value) => typeof value === "string" || isUint8Array(value), {
  error: "must be the file's contents, as a Buffer or text",
});

const journalFilter = options({
  function: text,
  signon: text,
  door: oneOf(DOORS),
  kind: oneOf(ENTRY_KINDS),
  outcome: oneOf(OUTCOMES),
  after: count,
  before: count,
  limit: count,
  last: count,
  wait: z.number().min(0),
} satisfies Record<keyof JournalFilter | "wait", z.ZodType>);

const startOptions = options({
  scenario,
  now: z.string({ error: "must be an ISO time as text, or real" }),
  data: path,
  functions: z.union([path, z.array(path)], { error: "must be a folder's path, or a list of them" }),
  schedules: path,
  strict: flag,
  limits: options(Object.fromEntries(Object.keys(LIMITS).map((name) => [name, limit]))),
  logger: z.custom(isObject, { error: "must be a pino logger" }),
  host: z.string(),
  sftpPort: port,
  mdhPort: port,
  httpPort: port,
  exercises: path,
  certs: path,
  tls: flag,
  token: z.string(),
  legacySsh: flag,
  maxSandboxes: limit,
  sandboxesOnly: flag,
  sandboxPorts: z.string({ error: "must be a range as text, such as 7000-7099" }),
} satisfies Record<keyof StartOptions, z.ZodType>);

export function readStartOptions(given: unknown): StartOptions {
  return readArgument(startOptions, given, 'In startHost(options), "options"') as StartOptions;
}

/** Faults, rows and scenarios are checked where they are read. */
const SIGNATURES: Record<string, Record<string, Signature>> = {
  host: {
    calendar: takes({ date: z.string().optional() }),
    mailbox: asyncTakes({ signon: text, page: options(page) }),
    reset: asyncTakes({ options: options({ now: z.string() }) }),
    transmit: asyncTakes({ function: z.string(), file, options: options({ signon: text }) }),
  },
  functions: { list: takes(), get: takes({ name: z.string() }) },
  clock: {
    set: asyncTakes({ change: mapping({ now: z.string(), rate: z.number() }).partial() }),
    advance: asyncTakes({ step: mapping({ by: z.string(), businessDays: z.number() }).partial() }),
  },
  state: {
    list: asyncTakes({ collection, where: where.optional(), page: options(page) }),
    put: asyncTakes({ collection, rows: z.unknown() }),
    remove: asyncTakes({ collection, where }),
  },
  postings: {
    list: asyncTakes({ query: options({ participant: text, cusip: text, date: text, offset: count, limit: count }) }),
  },
  scenario: { export: asyncTakes(), replace: asyncTakes({ scenario }) },
  journal: {
    list: asyncTakes({ filter: journalFilter }),
    waitFor: asyncTakes({ filter: journalFilter, options: options({ seconds: z.number().min(0) }) }),
    entry: asyncTakes({ id: count }),
    errors: asyncTakes({ id: count, page: options({ ...page, fromRecord: count }) }),
    bytes: asyncTakes({ id: count, part: oneOf(["request", "reply"]) }),
  },
  files: {
    list: asyncTakes({ options: withSignon({}) }),
    bytes: asyncTakes({
      name: z.string(),
      options: withSignon({
        peek: flag,
        envelope: oneOf(ENVELOPES),
        encoding: oneOf(ENCODINGS),
        framing: oneOf(FRAMINGS),
        tape: oneOf(TAPES),
      }),
    }),
    decode: asyncTakes({ name: z.string(), options: withSignon({ ...page, peek: flag }) }),
    reload: asyncTakes({ request: mapping({ function: text, date: text, as: text, signon: text }) }),
  },
  faults: { remove: takes({ id: count }) },
  snapshots: {
    take: asyncTakes(),
    restore: asyncTakes({ id: count }),
    remove: takes({ id: count }),
  },
  sandboxes: {
    create: asyncTakes({ options: options({ ...SANDBOX_SETTINGS, scenario }) }),
    list: asyncTakes(),
    delete: asyncTakes({ name: z.string() }),
  },
};

export const SERVICES: readonly string[] = Object.keys(SIGNATURES);

export function withCheckedArguments<Controls extends object>(host: Controls): Controls {
  return wrapCalls(
    host,
    SERVICES,
    (method, service, key) => SIGNATURES[service]?.[key]?.(`${service}.${key}`, method) ?? method,
  );
}

function withSignon(optional: z.ZodRawShape): z.ZodType {
  const isMapping = z.custom(isObject, { error: 'must be an object, such as { signon: "2001" }' });
  return isMapping.pipe(mapping({ signon: text, ...z.object(optional).partial().shape }));
}
