import * as z from "zod";
import { mapping } from "../../../../config/schema-parts.js";
import { DOORS, ENTRY_KINDS, OUTCOMES } from "../../../../store/journal-entry.js";
import { type Api, count, OCTET_STREAM, sendBytes } from "../../api.js";
import { operation } from "../../operation.js";

const LONGEST_WAIT_SECONDS = 300;
const LARGEST_PAGE = 20_000;

const pageSize = count.max(LARGEST_PAGE).optional();
const params = z.object({ id: count });

const list = operation({
  operationId: "listJournal",
  summary: "What happened at the doors, oldest first",
  querystring: mapping({
    function: z.string().optional(),
    signon: z.string().optional(),
    door: z.enum(DOORS).optional(),
    kind: z.enum(ENTRY_KINDS).optional(),
    outcome: z.enum(OUTCOMES).optional(),
    after: count.optional(),
    before: count.optional(),
    limit: pageSize.describe("The oldest so many; 1000 by default"),
    last: pageSize.describe("The newest so many"),
    wait: z.coerce.number().min(0).max(LONGEST_WAIT_SECONDS).optional().describe("Seconds to wait for a first entry"),
  }),
  returns: "JournalPage",
});
const one = operation({
  operationId: "getJournalEntry",
  summary: "One entry",
  params,
  returns: "JournalEntry",
  errors: [404],
});
const errors = operation({
  operationId: "listJournalErrors",
  summary: "All of an entry's errors, a page at a time",
  params,
  querystring: mapping({ fromRecord: count.optional(), offset: count.optional(), limit: pageSize }),
  returns: "JournalError[]",
  errors: [404],
});

export function journalRoutes(api: Api): void {
  api.get("/api/journal", { schema: list }, async ({ site, query }, reply) => {
    const gone = new AbortController();
    reply.raw.once("close", () => gone.abort());
    return { entries: await site.host.journal.list(query, gone.signal) };
  });
  api.get("/api/journal/:id", { schema: one }, ({ site, params }) => site.host.journal.entry(params.id));
  api.get("/api/journal/:id/errors", { schema: errors }, ({ site, params, query }) =>
    site.host.journal.errors(params.id, query),
  );
  for (const part of ["request", "reply"] as const) {
    const schema = operation({
      operationId: part === "request" ? "getRequestBytes" : "getReplyBytes",
      summary: `The raw bytes of an entry's ${part}, with passwords masked`,
      params,
      produces: [OCTET_STREAM],
      errors: [404],
    });
    api.get(`/api/journal/:id/${part}`, { schema }, async ({ site, params }, reply) =>
      sendBytes(reply, await site.host.journal.bytes(params.id, part)),
    );
  }
}
