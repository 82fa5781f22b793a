import type { IncomingMessage } from "node:http";
import type { FastifyReply } from "fastify";
import { InputError } from "../../config/input-error.js";
import type { Transmissions } from "../../host/transmissions/transmissions.js";
import { Spool } from "../../records/bytes/spool.js";

/** A request's body, within the limit of an upload. The caller releases it. */
export async function receiveUpload(
  body: IncomingMessage,
  reply: FastifyReply,
  transmissions: Pick<Transmissions, "checkSize">,
): Promise<Spool> {
  const upload = new Spool();
  try {
    transmissions.checkSize(Number(body.headers["content-length"] ?? 0));
    for await (const chunk of body.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      transmissions.checkSize(upload.size + chunk.length);
      upload.append(chunk);
    }
    return upload;
  } catch (error) {
    const failure = body.readableAborted ? new InputError(`The upload broke off after ${upload.size} bytes.`) : error;
    upload.release();
    // A refused upload may have much left to send, which is not worth reading.
    reply.header("connection", "close");
    throw failure;
  }
}
