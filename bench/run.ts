// npm run bench [-- --runs N name ...]. It reads memory from /proc, so it needs Linux.
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { table } from "../scripts/docs/markdown.js";
import { clockJumps } from "./clock-jumps.js";
import { download } from "./download.js";
import { ledger } from "./ledger.js";
import { manyClients } from "./many-clients.js";
import { roundTrips } from "./round-trips.js";
import { sandboxes } from "./sandboxes.js";
import { stalls } from "./stalls.js";
import { startUp } from "./start-up.js";
import { suite } from "./suite.js";
import { acrossRuns, type Result } from "./support/results.js";
import { upload } from "./upload.js";

const BENCHMARKS = new Map(
  Object.entries({
    start: startUp,
    jumps: clockJumps,
    mdh: roundTrips,
    download,
    upload,
    stalls,
    ledger,
    suite,
    sandboxes,
    clients: manyClients,
  }),
);

const { values, positionals } = parseArgs({
  options: { runs: { type: "string", default: "1" } },
  allowPositionals: true,
});
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs must be a whole number, not ${values.runs}.`);

const results: Result[] = [];
for (const name of positionals.length > 0 ? positionals : BENCHMARKS.keys()) {
  const benchmark = BENCHMARKS.get(name);
  if (!benchmark) throw new Error(`There is no benchmark ${name}. Choose from ${[...BENCHMARKS.keys()].join(", ")}.`);
  const measured: Result[][] = [];
  for (let run = 1; run <= runs; run++) {
    console.error(`Measuring ${name}, run ${run} of ${runs}`);
    measured.push(await benchmark());
  }
  results.push(...acrossRuns(measured));
}

const rows = results.map(({ work, ours, baseline, ratio, range = "", target, met }) => [
  work,
  ours,
  baseline,
  ratio,
  range,
  target,
  target && (met ? "yes" : "no"),
]);
console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
console.log(table(["Work", "ccfsim", "Baseline", "Ratio", "Range", "Target", "Met"], rows));
process.exit(results.every(({ met }) => met) ? 0 : 1);
