import fc from "fast-check";

/** `vitest run --mode long` asks for the long runs. SEED gives other cases. */
export const LONG = process.env.MODE === "long";
export const SEED = Number(process.env.SEED ?? 1);
export const TIMEOUT = { timeout: LONG ? 3_600_000 : 120_000 };

export const sample = <Value>(values: fc.Arbitrary<Value>, count: number) =>
  fc.sample(fc.noBias(values), { seed: SEED, numRuns: count });
