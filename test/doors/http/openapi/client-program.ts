// A user's program. generated-client.test.ts compiles it against types that it generates from /openapi.json.
import { readFileSync } from "node:fs";
import createClient from "openapi-fetch";
import type { components, paths } from "./api.js";

const [baseUrl, file = ""] = process.argv.slice(2);
const client = createClient<paths>({ baseUrl });

const sent = await client.POST("/api/transmissions/{function}", {
  params: { path: { function: "RTP5" }, query: { signon: "2001" } },
  headers: { accept: "application/json", "content-type": "application/octet-stream" },
  body: readFileSync(file, "utf8"),
  bodySerializer: (text) => text,
});
const moved = await client.POST("/api/clock/advance", { body: { by: "PT2H" } });
const back = await client.PUT("/api/clock", { body: { now: "2020-01-02T10:00" } });
const journal = await client.GET("/api/journal", { params: { query: { kind: "transmission" } } });
const entries: components["schemas"]["JournalEntry"][] = journal.data?.entries ?? [];
const fault = await client.POST("/api/faults", { body: { times: 1, effect: { cf2err: "110" } } });
const positions = await client.GET("/api/state/positions", { params: { query: { participant: "2001" } } });
const quantities: number[] = positions.data?.map(({ quantity }) => quantity) ?? [];

// These would compile if the types had decayed to `any`.
// @ts-expect-error
void (() => client.GET("/api/journal", { params: { query: { outcome: "fine" } } }));
// @ts-expect-error
void moved.data?.then;

console.log(
  JSON.stringify({
    rejects: typeof sent.data === "object" && sent.data.rejects.length,
    now: moved.data?.now,
    refused: back.error?.status,
    outcomes: entries.map(({ outcome }) => outcome),
    fired: fault.data?.fired,
    quantities,
  }),
);
