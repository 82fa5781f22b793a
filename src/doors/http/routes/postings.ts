import * as z from "zod";
import { mapping } from "../../../config/schema-parts.js";
import type { Host } from "../../../host/host.js";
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

export function postingRoutes(api: Api, { postings }: Host): void {
  api.get("/api/postings", { schema: list }, async ({ query }) => ({ postings: await postings.list(query) }));
}
