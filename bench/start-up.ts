import { type Running, startCcfsim, startMountebank } from "./support/processes.js";
import { compared, inTurns, median, type Result, timed } from "./support/results.js";

const ROUNDS = 9;
const LIBRARY_ROUNDS = 21;

async function sample(start: () => Promise<Running>): Promise<{ ms: number; megabytes: number }> {
  const running = await start();
  const megabytes = running.memory();
  await running.stop();
  return { ms: running.startMs, megabytes };
}

export async function startUp(): Promise<Result[]> {
  const samples = await inTurns(
    ROUNDS,
    () => sample(startCcfsim),
    () => sample(startMountebank),
  );
  const medianOf = (side: "ours" | "baseline", key: "ms" | "megabytes"): number =>
    median(samples[side].map((each) => each[key]));
  const baseline = medianOf("baseline", "ms");

  const { startHost } = await import("../dist/index.js");
  const [starts, resets]: [number[], number[]] = [[], []];
  const first = await startHost();
  for (let round = 0; round < LIBRARY_ROUNDS; round++) {
    const begin = performance.now();
    const host = await startHost();
    starts.push(performance.now() - begin);
    await host.transmit("RTP5", "");
    resets.push(await timed(() => host.reset()));
    await host.stop();
  }
  await first.stop();

  const memory = { ours: medianOf("ours", "megabytes"), baseline: medianOf("baseline", "megabytes") };
  return [
    compared(
      "`ccfsim serve` to healthy, against mountebank's start",
      "ms",
      { ours: medianOf("ours", "ms"), baseline },
      "at most",
      0.7,
    ),
    compared("Its resident memory", "MB", memory, "at most", 1.5),
    compared(
      "`startHost()` after the first, against mountebank's start",
      "ms",
      { ours: median(starts), baseline },
      "at most",
      0.1,
    ),
    compared("`reset()`, against mountebank's start", "ms", { ours: median(resets), baseline }, "at most", 0.03),
  ];
}
