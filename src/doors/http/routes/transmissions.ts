import type { IncomingMessage } from "node:http";
import * as z from "zod";
import { flag, mapping } from "../../../config/schema-parts.js";
import { bufferSource, takeAll } from "../../../records/bytes/byte-source.js";
import { type Api, OCTET_STREAM, sendBytes, withRawBody } from "../api.js";
import { operation } from "../operation.js";
import { receiveUpload } from "../receive-upload.js";

const transmit = operation({
  operationId: "sendTransmission",
  summary: "Send a file to an input function and get its reply",
  description: "The status is 200 whatever the verdict. With `Accept: application/json` the reply is decoded.",
  consumes: [OCTET_STREAM],
  produces: [OCTET_STREAM],
  params: z.object({ function: z.string() }),
  querystring: mapping({
    signon: z.string().optional().describe("Who is logged in; by default the PSW record's signon"),
    withBytes: flag.optional().describe("Gives the decoded reply, with its bytes in base64 as `bytes`"),
  }),
  answerHeaders: { "x-journal-entry": "The ID of the transmission's journal entry" },
  returns: "DecodedAnswer",
  errors: [404, 409],
});

export function transmissionRoutes(api: Api): void {
  withRawBody(api, "stream", (raw) => {
    raw.post("/api/transmissions/:function", { schema: transmit }, async (request, reply) => {
      const { transmissions } = request.site.host;
      const ticket = transmissions.begin("http", request.params.function, request.query.signon);
      const upload = await receiveUpload(request.raw, reply, transmissions).catch(async (error: Error) => {
        await transmissions.abort(ticket, error.message);
        throw error;
      });
      const answer = await transmissions.submit(ticket, upload).finally(() => upload.release());
      reply.header("x-journal-entry", answer.entry.id);
      if (request.query.withBytes) {
        const bytes = takeAll(answer.reply);
        const decoded = transmissions.decode(ticket, { ...answer, reply: bufferSource(bytes) });
        return { ...decoded, bytes: bytes.toString("base64") };
      }
      return wantsJson(request.raw) ? transmissions.decode(ticket, answer) : sendBytes(reply, answer.reply);
    });
  });
}

/** Some clients list JSON beside a wildcard on every request, and they get the bytes. */
function wantsJson({ headers: { accept = "" } }: IncomingMessage): boolean {
  return /^application\/json/i.test(accept) && !accept.includes("*/*");
}
