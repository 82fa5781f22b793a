import * as z from "zod";
import { mapping } from "../../../config/schema-parts.js";
import { type Api, count } from "../api.js";
import { operation } from "../operation.js";

const list = operation({
  operationId: "listPostings",
  summary: "The changes of positions in the days that are kept, oldest first",
  querystring: mapping({
    participant: z.string(),
    cusip: z.string(),
    date: z.string().describe("ISO, or such as T-1"),
    offset: count,
    limit: count,
  }).partial(),
  returns: "PostingPage",
});

export function postingRoutes(api: Api): void {
  api.get("/api/postings", { schema: list }, async ({ site, query }) => ({
    postings: await site.host.postings.list(query),
  }));
}
