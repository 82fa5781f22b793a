import * as z from "zod";
import { mapping } from "../../../config/schema-parts.js";
import { type Api, count } from "../api.js";
import { operation } from "../operation.js";

const MOST_MESSAGES = 10_000;

const list = operation({
  operationId: "listMailbox",
  summary: "A signon's MDLS messages of the days that are kept, oldest first. None is marked as delivered",
  querystring: mapping({
    signon: z.string(),
    offset: count.default(0),
    limit: count.max(MOST_MESSAGES).default(MOST_MESSAGES),
  }),
  returns: "MailboxMessage[]",
  errors: [404],
});

export function mailboxRoutes(api: Api): void {
  api.get("/api/mailbox", { schema: list }, ({ site, query }) => site.host.mdh.mailboxes.list(query.signon, query));
}
