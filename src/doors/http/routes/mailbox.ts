import * as z from "zod";
import { mapping } from "../../../config/schema-parts.js";
import type { Host } from "../../../host/host.js";
import { type Api, count } from "../api.js";

const MOST_MESSAGES = 10_000;

const message = z.object({
  date: z.string(),
  sequence: z.number(),
  kind: z.enum(["error", "record"]).describe("The message of a failed MMU transaction, or a RAPPFR record"),
  delivered: z.boolean(),
  text: z.string().describe("A record is without the 20 bytes that MDLS puts in front of it"),
  errors: z.array(
    z.object({ fieldCode: z.string(), errorCode: z.string(), text: z.string().optional(), fix: z.string().optional() }),
  ),
});

const list = {
  summary: "A signon's MDLS messages of the days that are kept, oldest first. None is marked as delivered",
  querystring: mapping({
    signon: z.string(),
    offset: count.default(0),
    limit: count.max(MOST_MESSAGES).default(MOST_MESSAGES),
  }),
  response: { 200: z.array(message) },
};

export function mailboxRoutes(api: Api, { mdh }: Host): void {
  api.get("/api/mailbox", { schema: list }, ({ query }) => mdh.mailboxes.list(query.signon, query));
}
