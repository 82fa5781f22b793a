import * as z from "zod";
import { COLLECTION_NAMES, collectionNamed } from "../../../store/collections/index.js";
import { type Api, count, withRawBody, YAML } from "../api.js";
import { operation } from "../operation.js";
import { requiredBody } from "./scenario.js";

const params = z.object({ collection: z.string().describe(COLLECTION_NAMES.join(", ")) });
const filter = z.string();

const list = operation({
  operationId: "listRows",
  summary: "A collection's rows. Any other parameter is a key and the value that it must have",
  params,
  querystring: z.object({ offset: count.optional(), limit: count.optional() }).catchall(filter),
  returns: "Row[]",
  errors: [404],
});
const put = operation({
  operationId: "putRows",
  summary: "Add rows, or replace those with the same key",
  params,
  accepts: "Rows",
  consumes: [YAML],
  returns: "Row[]",
  errors: [404, 409],
});
const remove = operation({
  operationId: "removeRows",
  summary: "Remove the rows whose keys have the values in the query",
  params,
  querystring: z.object({}).catchall(filter),
  returns: "Row[]",
  errors: [404, 409],
});

export function stateRoutes(api: Api): void {
  api.get("/api/state/:collection", { schema: list }, ({ site, params, query: { offset, limit, ...where } }) =>
    site.host.state.list(collectionNamed(params.collection), where, { offset, limit }),
  );
  api.delete("/api/state/:collection", { schema: remove }, ({ site, params, query }) =>
    site.host.state.remove(collectionNamed(params.collection), query),
  );
  withRawBody(api, "buffer", (raw) => {
    raw.post("/api/state/:collection", { schema: put }, ({ site, params, body }) =>
      site.host.state.put(collectionNamed(params.collection), requiredBody(body, "a row or a list of rows")),
    );
  });
}
