import * as z from "zod";
import { mapping } from "../../../config/schema-parts.js";
import { type Api, count, OCTET_STREAM, withRawBody } from "../api.js";
import { operation } from "../operation.js";
import { receiveUpload } from "../receive-upload.js";

const description = "Each record has its layout, text, hex bytes, field values and errors. Passwords are masked.";
const querystring = mapping({
  from: count.min(1).default(1).describe("The first record's number"),
  limit: count.min(1).max(1000).default(50),
  only: z.enum(["rejects"]).optional(),
});

const add = operation({
  operationId: "inspectFile",
  summary: "Read a transmission, a reply or an output file, and apply nothing",
  description: "A transmission gets the edits that need no state. The answer has the `id` of the file's records.",
  consumes: [OCTET_STREAM],
  querystring: mapping({ function: z.string().optional().describe("For a file that does not name its own") }),
  returns: "Inspection",
  errors: [404],
});
const ofFile = operation({
  operationId: "getInspectedRecords",
  summary: "A page of an inspected file",
  description,
  params: z.object({ id: z.string() }),
  querystring,
  returns: "RecordPage",
  errors: [404],
});

export function inspectRoutes(api: Api): void {
  for (const part of ["request", "reply"] as const) {
    const schema = operation({
      operationId: part === "request" ? "getRequestRecords" : "getReplyRecords",
      summary: `A page of an entry's ${part}`,
      description,
      params: z.object({ id: count }),
      querystring,
      returns: "RecordPage",
      errors: [404],
    });
    api.get(`/api/journal/:id/${part}/records`, { schema }, async ({ site, params, query }) =>
      (await site.host.inspections()).ofEntry(params.id, part, query),
    );
  }
  api.get("/api/inspections/:id/records", { schema: ofFile }, async ({ site, params, query }) =>
    (await site.host.inspections()).ofFile(params.id, query),
  );
  withRawBody(api, "stream", (raw) => {
    raw.post("/api/inspections", { schema: add }, async (request, reply) => {
      const { inspections, transmissions } = request.site.host;
      const upload = await receiveUpload(request.raw, reply, transmissions);
      try {
        return await (await inspections()).add(upload, request.query.function);
      } finally {
        upload.release();
      }
    });
  });
}
