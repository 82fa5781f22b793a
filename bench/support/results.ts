export interface Result {
  work: string;
  ours: string;
  baseline: string;
  ratio: string;
  /** Of the ratio over several runs, or of our own figure where there is no baseline. */
  range?: string;
  target: string;
  met: boolean;
}

export interface Measured {
  ours: number;
  baseline: number;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? Number.NaN) + (sorted[sorted.length >> 1] ?? Number.NaN)) / 2;
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Takes turns, so that a busy spell on the machine hits both alike. The first round warms up and is left out. */
export async function inTurns<Sample>(
  rounds: number,
  ours: () => Promise<Sample>,
  baseline: () => Promise<Sample>,
): Promise<{ ours: Sample[]; baseline: Sample[] }> {
  const samples = { ours: [] as Sample[], baseline: [] as Sample[] };
  for (let round = 0; round <= rounds; round++) {
    samples.ours.push(await ours());
    samples.baseline.push(await baseline());
  }
  return { ours: samples.ours.slice(1), baseline: samples.baseline.slice(1) };
}

export async function medians(
  rounds: number,
  ours: () => Promise<number>,
  baseline: () => Promise<number>,
): Promise<Measured> {
  const samples = await inTurns(rounds, ours, baseline);
  return { ours: median(samples.ours), baseline: median(samples.baseline) };
}

export function compared(
  work: string,
  unit: string,
  { ours, baseline }: Measured,
  bound: "at most" | "at least",
  target: number,
): Result {
  const shown = (value: number): string =>
    `${value.toLocaleString("en-US", { maximumFractionDigits: value < 100 ? 1 : 0 })} ${unit}`;
  const ratio = ours / baseline;
  const met = bound === "at most" ? ratio <= target : ratio >= target;
  return {
    work,
    ours: shown(ours),
    baseline: shown(baseline),
    ratio: `${ratio.toPrecision(3)}x`,
    target: `${bound} ${target}x`,
    met,
  };
}

export function alone(work: string, ours: string, target: string, met: boolean): Result {
  return { work, ours, baseline: "", ratio: "", target, met };
}

/** For each line, the run with the median figure, and the range of them all. */
export function acrossRuns(runs: Result[][]): Result[] {
  const figureOf = ({ ratio, ours }: Result): string => ratio || ours;
  const sizeOf = (result: Result): number => Number.parseFloat(figureOf(result).replaceAll(",", ""));
  return (runs[0] ?? []).map((first, line) => {
    const sorted = runs.map((run) => run[line] ?? first).toSorted((a, b) => sizeOf(a) - sizeOf(b));
    const [low, high] = [figureOf(sorted[0] ?? first), figureOf(sorted.at(-1) ?? first)];
    return { ...(sorted[sorted.length >> 1] ?? first), range: low === high ? "" : `${low} to ${high}` };
  });
}

/** A benchmark that got a wrong answer has measured nothing. */
export function expectThat(holds: boolean, what: string): void {
  if (!holds) throw new Error(`The benchmark expected ${what}.`);
}
