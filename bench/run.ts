// npm run bench [-- name ...]. It reads memory from /proc, so it needs Linux.
import { availableParallelism, cpus } from "node:os";
import { table } from "../scripts/docs/markdown.js";
import { clockJumps } from "./clock-jumps.js";
import { download } from "./download.js";
import { ledger } from "./ledger.js";
import { manyClients } from "./many-clients.js";
import { roundTrips } from "./round-trips.js";
import { startUp } from "./start-up.js";
import { suite } from "./suite.js";
import type { Result } from "./support/results.js";
import { upload } from "./upload.js";

const BENCHMARKS = new Map(
  Object.entries({
    start: startUp,
    jumps: clockJumps,
    mdh: roundTrips,
    download,
    upload,
    ledger,
    suite,
    sandboxes,
    clients: manyClients,
  }),
);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...BENCHMARKS.keys()];
const results: Result[] = [];
for (const name of names) {
  const benchmark = BENCHMARKS.get(name);
  if (!benchmark) throw new Error(`There is no benchmark ${name}. Choose from ${[...BENCHMARKS.keys()].join(", ")}.`);
  console.error(`Measuring ${name}`);
  results.push(...(await benchmark()));
}

const rows = results.map(({ work, ours, baseline, ratio, target, met }) => [
  work,
  ours,
  baseline,
  ratio,
  target,
  target && (met ? "yes" : "no"),
]);
console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
console.log(table(["Work", "ccfsim", "Baseline", "Ratio", "Target", "Met"], rows));
process.exit(results.every(({ met }) => met) ? 0 : 1);
