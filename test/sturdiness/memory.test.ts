import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { LIMITS } from "../../src/host/limits.js";
import { post, testHost } from "../support/host.js";
import { needs, serve } from "../support/programs.js";
import { readReply } from "../support/records.js";
import { call, tenders, withData } from "./requests.js";
import { LONG, TIMEOUT } from "./size.js";

const MEGABYTE = 2 ** 20;
// The long run tries the defaults, and the quick one a sixteenth of them.
const SCALE = LONG ? 1 : 16;
const [uploadBytes, documentBytes, yamlTokens] = (["uploadBytes", "documentBytes", "yamlTokens"] as const).map(
  (name) => LIMITS[name].value / SCALE,
);
const HEAP_MEGABYTES = LONG ? 512 : 96;

const filled = (start: string, item: string, end = "") =>
  start + item.repeat((documentBytes - 100) / item.length) + end;
const numbered = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join("");

const DOCUMENTS: [what: string, text: () => string, refusal: RegExp][] = [
  ["too many bytes", () => " ".repeat(documentBytes + 1), /over the limit of \d+ bytes/],
  ["nothing but brackets", () => filled("", "["), /levels deep/],
  ["tiny YAML values", () => filled("signons: [", "1,", "]"), /YAML tokens/],
  [
    "aliases of aliases",
    () => `a0: &a0 [x]\n${numbered(25, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]\n`)}`,
    /alias/,
  ],
  ["unknown keys", () => numbered(yamlTokens / 6, (i) => `k${i}: 1\n`), /not read to its end, has 1000 mistakes/],
  [
    "a million bad rows",
    () => `{"positions":[${"{},".repeat(1e6 / SCALE)}{}]}`,
    /not read to its end, has 1000 mistakes/,
  ],
];

/** Sends one endless chunked upload until the host answers or hangs up. */
async function endlessUpload(url: string) {
  const chunk = Buffer.alloc(MEGABYTE, " ");
  const upload = request(`${url}/api/transmissions/RTP5`, { method: "POST" }).on("error", () => {});
  new Readable({
    read() {
      this.push(chunk);
    },
  }).pipe(upload);
  await once(upload, "response").catch(() => {});
  upload.destroy();
}

test(
  `with a heap of ${HEAP_MEGABYTES} MB the host refuses what is past its limits, and carries on`,
  TIMEOUT,
  async (context) => {
    needs(context, "Linux's /proc", process.platform === "linux");
    const flags = [
      `--max-upload-bytes=${uploadBytes}`,
      `--max-document-bytes=${documentBytes}`,
      `--max-yaml-tokens=${yamlTokens}`,
    ];
    const host = await serve([...withData(), ...flags], {
      env: { NODE_OPTIONS: `--max-old-space-size=${HEAP_MEGABYTES}` },
    });
    const peak = () =>
      Math.round(Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${host.child.pid}/status`, "utf8"))?.[1]) / 1024);
    const peaks: Record<string, number> = { "at the start": peak() };

    await endlessUpload(host.url);
    expect((await call(host, "GET /api/journal?wait=60")).json.entries[0].summary).toMatch(/over the limit/);
    peaks["an endless upload"] = peak();
    if (LONG) expect(peak() - peaks["at the start"]).toBeLessThan(uploadBytes / MEGABYTE / 4);

    for (const [what, text, refusal] of DOCUMENTS) {
      // The host may hang up on a body that is too large before the client has read the answer.
      const isOverSize = what === "too many bytes";
      const answer = await call(host, "PUT /api/scenario", text()).catch((error) =>
        isOverSize ? undefined : Promise.reject(new Error(`${what}: ${error.cause}`)),
      );
      if (answer) expect(answer.json.detail, what).toMatch(refusal);
      peaks[what] = peak();
    }
    expect(readReply(await post(host, tenders(1))).code).toBe(" ");
    expect(peak()).toBeLessThan(HEAP_MEGABYTES + 300);
    if (LONG) console.table(peaks);
  },
);

test("JSON is not held to the limit on YAML, and its mistakes still have their paths", async () => {
  const host = await testHost({ limits: { yamlTokens: 5 } });
  const put = async (rows: string) => (await call(host, "POST /api/state/participants", rows)).json;
  expect(await put('[{"id": "2003", "name": "CEDAR CLR"}]')).toMatchObject([{ id: "00002003" }]);
  expect((await put('[{"id": "2003", "nme": "CEDAR CLR"}]')).detail).toContain("[0].nme: unknown key");
  expect(await put("[{id: 2003, name: CEDAR CLR}]")).toMatchObject({ status: 413 });
});

test("a key that is given twice is reported with its line", async () => {
  const { json } = await call(await testHost(), "PUT /api/scenario", "signons: []\noffers: []\nsignons: []");
  expect(json.problems).toEqual([{ file: "scenario", line: 3, message: 'the key "signons" is given twice' }]);
});
