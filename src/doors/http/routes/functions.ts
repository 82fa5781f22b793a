import * as z from "zod";
import type { Host } from "../../../host/host.js";
import type { Api } from "../api.js";

const field = z.object({ name: z.string(), position: z.number(), length: z.number(), type: z.string() });

const functionInfo = z.object({
  name: z.string(),
  direction: z.enum(["input", "output"]),
  title: z.string(),
  recordLength: z.number(),
  open: z.boolean(),
  opensAt: z.string().describe("Of the window that is open, or else of the next one"),
  closesAt: z.string(),
  layouts: z.array(z.object({ name: z.string(), fields: z.array(field) })),
  errors: z.array(
    z.object({ fieldCode: z.string(), errorCode: z.string(), text: z.string(), fix: z.string().optional() }),
  ),
});

const list = { summary: "Every function", response: { 200: z.array(functionInfo) } };
const one = {
  summary: "One function's window, layouts and errors",
  params: z.object({ name: z.string() }),
  response: { 200: functionInfo },
};

export function functionRoutes(api: Api, { functions }: Host): void {
  api.get("/api/functions", { schema: list }, () => functions.list());
  api.get("/api/functions/:name", { schema: one }, (request) => functions.get(request.params.name));
}
