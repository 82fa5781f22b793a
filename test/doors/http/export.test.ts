import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { LONG, TIMEOUT } from "../../sturdiness/size.js";
import { position, SCENARIO, scratchFolder, send, testHost } from "../../support/host.js";
import { serve } from "../../support/programs.js";
import { transmission } from "../../support/records.js";
import { CONTRA, TARGET, tender } from "../../support/tenders.js";

const FORMATS = ["json", "yaml"];
const [FILES, TENDERS_PER_FILE, HEAP_MEGABYTES] = LONG ? [20, 50_000, 512] : [1, 20_000, 128];
const INSTRUCTIONS = FILES * TENDERS_PER_FILE;

const tenders = (count: number, id = 1) => transmission(Array(count).fill(tender("VH", 1)), { id });

function saved(name: string, text: string) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, text);
  return file;
}

async function instructionsIn(response: Response) {
  let [count, partial] = [0, ""];
  for await (const chunk of response.body) {
    const lines = (partial + Buffer.from(chunk).toString()).split("\n");
    partial = lines.pop();
    count += lines.filter((line) => /\bid"?: ?"?V\d{13}/.test(line)).length;
  }
  return count;
}

test(
  `with a heap of ${HEAP_MEGABYTES} MB, ${INSTRUCTIONS} instructions are exported while /health answers`,
  TIMEOUT,
  async () => {
    const scenario = { ...SCENARIO, positions: [{ participant: "2001", cusip: TARGET, quantity: INSTRUCTIONS }] };
    const host = await serve(["--scenario", saved("start.json", JSON.stringify(scenario))], {
      env: { NODE_OPTIONS: `--max-old-space-size=${HEAP_MEGABYTES}` },
    });
    for (let id = 1; id <= FILES; id++) expect((await send(host, tenders(TENDERS_PER_FILE, id))).code).toBe(" ");

    for (const format of FORMATS) {
      let isWriting = true;
      const exported = fetch(`${host.url}/api/scenario?format=${format}`).finally(() => {
        isWriting = false;
      });
      const waits = [];
      while (isWriting) {
        const askedAt = performance.now();
        expect((await (await fetch(`${host.url}/health`)).json()).status).toBe("ok");
        waits.push(performance.now() - askedAt);
        await setTimeout(LONG ? 50 : 1);
      }
      // A host that froze would answer once before the export and once after it.
      expect(waits.length).toBeGreaterThan(3);
      expect(await instructionsIn(await exported)).toBe(INSTRUCTIONS);
      if (LONG) console.log(`${format}: ${waits.length} answers, the slowest in ${Math.round(Math.max(...waits))} ms`);
    }
  },
);

test.each(FORMATS)("an export as %s loads, or names the flags with which it does", async (format) => {
  const host = await testHost({ limits: { documentBytes: 20_000 } });
  const exported = () => fetch(`${host.url}/api/scenario?format=${format}`);
  const load = async (body: string) => (await fetch(`${host.url}/api/scenario`, { method: "PUT", body })).status;
  const small = await exported();
  expect([small.headers.get("x-ccfsim-load-flags"), await load(await small.text())]).toEqual([null, 200]);

  await send(host, tenders(300));
  const large = await exported();
  const flags = large.headers.get("x-ccfsim-load-flags").split(" ");
  const env = { CCFSIM_MAX_DOCUMENT_BYTES: "20000" };
  const args = ["--scenario", saved(`large.${format}`, await large.text())];
  await expect(serve(args, { env })).rejects.toThrow("over the limit");
  expect(await position(await serve([...args, ...flags], { env }), CONTRA)).toBe(300);
});
