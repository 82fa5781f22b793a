import * as z from "zod";
import { mapping } from "../../../config/schema-parts.js";
import { bufferSource } from "../../../records/bytes/byte-source.js";
import { cusip, entityId } from "../../../store/collections/parts.js";
import { type Api, count, OCTET_STREAM, withRawBody } from "../api.js";
import { operation } from "../operation.js";
import { perHost } from "../sites.js";

const page = { offset: count.default(0), limit: count.min(1).max(1000).default(100) };
const day = z.string().describe("An ISO date");

const story = operation({
  operationId: "getStory",
  summary: "A security's events and postings in the order of time, with the files that show them",
  params: z.object({ cusip }),
  querystring: mapping(page),
  returns: "Story",
  errors: [404],
});
const statement = operation({
  operationId: "getStatement",
  summary: "A participant's day from opening to closing balance, with a page of its postings",
  description: "A day runs from one cut of APIBAL to the next. Without `date` it is the one under way.",
  params: z.object({ participant: entityId }),
  querystring: mapping({ date: day.optional(), cusip: cusip.optional(), ...page }),
  returns: "Statement",
  errors: [404],
});
const cycle = operation({
  operationId: "getCycleRecords",
  summary: "The records of a kept file, even one that has closed. Reading them is no download",
  params: z.object({ function: z.string(), date: day }),
  querystring: mapping({
    event: z
      .string()
      .regex(/^\w+\/./, "must be a collection and a key, as in deposits/DEP1")
      .optional()
      .describe("A collection and a row's key, as in deposits/DEP1"),
    participant: entityId.optional(),
    cusip: cusip.optional(),
    reference: z.string().optional().describe("Of a posting"),
    ...page,
  }),
  returns: "CycleRecords",
  errors: [404],
});
const forms = operation({
  operationId: "listEventForms",
  summary: "The keys that can be written in each kind of event",
  returns: "EventForm[]",
});
const codes = operation({
  operationId: "listFaultCodes",
  summary: "The codes that faults can raise, with their meanings",
  returns: "FaultCodes",
});
const trial = operation({
  operationId: "tryTransmission",
  summary: "Check a transmission against the state and the clock, and apply nothing",
  consumes: [OCTET_STREAM],
  params: z.object({ function: z.string() }),
  returns: "Verdict",
  errors: [404],
});

export function viewRoutes(api: Api): void {
  // Most hosts are never looked at, so start-up does not load these.
  const views = perHost(async (host) => new (await import("../../../host/views/views.js")).Views(host));
  api.get("/api/stories/:cusip", { schema: story }, async ({ site, params, query }) =>
    (await views(site)).story(params.cusip, query),
  );
  api.get("/api/statements/:participant", { schema: statement }, async ({ site, params, query }) =>
    (await views(site)).statement(params.participant, query),
  );
  api.get("/api/cycles/:function/:date", { schema: cycle }, async ({ site, params, query }) =>
    (await views(site)).cycle(params.function, params.date, query),
  );
  api.get("/api/event-forms", { schema: forms }, async ({ site }) => (await views(site)).eventForms());
  api.get("/api/fault-codes", { schema: codes }, async ({ site }) => (await views(site)).faultCodes());
  withRawBody(api, "buffer", (raw) => {
    raw.post("/api/trials/:function", { schema: trial }, async ({ site, params, body }) =>
      (await views(site)).trial(params.function, bufferSource(Buffer.isBuffer(body) ? body : Buffer.alloc(0))),
    );
  });
}
