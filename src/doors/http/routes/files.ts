import { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import * as z from "zod";
import { InputError } from "../../../config/input-error.js";
import { flag, mapping } from "../../../config/schema-parts.js";
import { TAPES } from "../../../formats/output-files/output-form.js";
import { writeCsv } from "../../../formats/rows/write-csv.js";
import { writeJson } from "../../../formats/rows/write-json.js";
import { ENCODINGS } from "../../../records/code-page.js";
import { FRAMINGS } from "../../../records/framing.js";
import { ENVELOPES } from "../../../store/collections/signons.js";
import { type Api, count, OCTET_STREAM, sendBytes } from "../api.js";
import { operation } from "../operation.js";

const signon = z.string({ error: "is required: say whose files these are, such as signon=2001" });
const form = { envelope: z.enum(ENVELOPES), encoding: z.enum(ENCODINGS), framing: z.enum(FRAMINGS) };

const list = operation({
  operationId: "listFiles",
  summary: "The files that a signon can collect now, and the dates that can be reloaded",
  querystring: mapping({ signon }),
  returns: "FileList",
  errors: [404],
});
const download = operation({
  operationId: "getFile",
  summary: "An output file, or a reload by its SPECx name",
  description:
    "The signon's profile says how it is written, unless the query does. A closed file is 409, with `opensAt`.",
  produces: [OCTET_STREAM, "text/csv"],
  params: z.object({ function: z.string() }),
  querystring: mapping({
    signon,
    ...z.object(form).partial().shape,
    tape: z.enum(TAPES).optional().describe("The image of a backup tape"),
    format: z.enum(["json", "csv"]).optional().describe("Decodes the details"),
    peek: flag.optional().describe("A peek is not journalled, and uses up no fault"),
    offset: count.optional().describe("With format, the number of details to skip"),
    limit: count.optional().describe("With format, the most details to give"),
  }),
  returns: "DecodedFile",
  errors: [404, 409],
});
const reload = operation({
  operationId: "addReload",
  summary: "Give one signon a kept file again, as a reload that lasts through the next business day",
  body: mapping({
    function: z.string(),
    date: z.string().describe("The day on which the file was cut: ISO, or such as T-2"),
    as: z.string().describe("SPEC0 to SPEC9"),
    signon: z.union([z.string(), z.number()]).transform(String),
  }),
  status: 201,
  returns: "Reload",
  errors: [404, 409],
});

export function fileRoutes(api: Api): void {
  api.get("/api/files", { schema: list }, async ({ site, query }) => ({
    files: await site.host.files.list("http", query.signon),
    kept: await site.host.files.reloads.kept(query.signon),
  }));
  // A HEAD request would count as a download, and use up faults.
  api.get(
    "/api/files/:function",
    { schema: download, exposeHeadRoute: false },
    async ({ site, params, query }, reply) => {
      const { format, offset, limit, ...asked } = query;
      const request = { ...asked, door: "http", name: params.function } as const;
      const saveAs = (name: string): unknown => reply.header("content-disposition", `attachment; filename="${name}"`);
      if (!format) {
        if ((offset ?? limit) !== undefined)
          throw new InputError("offset and limit go with format=json or format=csv.");
        const { info, bytes } = await site.host.files.open(request);
        saveAs(info.name);
        return sendBytes(reply, bytes);
      }
      if (asked.tape) throw new InputError("A tape image is bytes, so leave out either tape or format.");
      if (format === "csv" && (asked.envelope ?? asked.encoding ?? asked.framing)) {
        throw new InputError("CSV has no envelope, encoding or framing to choose, so leave those out.");
      }
      const { info, details } = await site.host.files.openDetails(request);
      const records = details.records(offset, limit);
      const text = format === "csv" ? writeCsv(records, details.definition.layouts) : writeJson(info, records);
      if (format === "csv") saveAs(`${info.name}.csv`);
      const stream = Readable.from(paced(text), { objectMode: false }).once("close", () => details.release());
      return reply.type(`${format === "csv" ? "text/csv" : "application/json"}; charset=utf-8`).send(stream);
    },
  );
  api.post("/api/reloads", { schema: reload }, async ({ site, body }, reply) =>
    reply.code(201).send(await site.host.files.reloads.add(body)),
  );
}

/** A fast reader never makes the stream wait, and decoding a large file must not hold up other requests. */
async function* paced(chunks: Iterable<string>): AsyncGenerator<string> {
  for (const chunk of chunks) yield await setImmediate(chunk);
}
