import * as z from "zod";
import { mapping } from "../../../config/schema-parts.js";
import type { Api } from "../api.js";
import { operation } from "../operation.js";

const MOST_RECORDS = 1000;

const values = z
  .record(z.string(), z.unknown())
  .describe('By field name. `{"raw": "12X"}` is written as it is, and a repeating group is a list');

const request = {
  params: z.object({ function: z.string() }),
  body: mapping({
    signon: z.string(),
    transmissionId: z.number().int().min(1).max(999).optional().describe("By default, the lowest that is free"),
    records: z.array(mapping({ layout: z.string().optional(), values })).max(MOST_RECORDS),
  }),
};

const send = operation({
  operationId: "sendComposed",
  ...request,
  summary: "Make a transmission from field values and send it",
  description: "The host adds the PSW record and the trailer. The answer is that of /api/transmissions in JSON.",
  returns: "DecodedAnswer",
  errors: [404, 409],
});
const preview = operation({
  operationId: "previewComposed",
  ...request,
  summary: "The records that would be sent, and the values that do not fit their fields",
  returns: "Preview",
  errors: [404, 409],
});

export function composeRoutes(api: Api): void {
  api.post("/api/compose/:function", { schema: send }, ({ site, params, body }) =>
    site.host.composer.send(params.function, body),
  );
  api.post("/api/compose/:function/preview", { schema: preview }, ({ site, params, body }) =>
    site.host.composer.preview(params.function, body),
  );
}
