import { compared, medians, type Result, timed } from "./support/results.js";

const ROUNDS = 3;

export async function clockJumps(): Promise<Result[]> {
  const { startHost } = await import("../dist/index.js");
  const host = await startHost({ now: "2026-03-10T10:30" });
  const jump = (by: string) => async (): Promise<number> => {
    await host.reset();
    return timed(() => host.clock.advance({ by }));
  };
  const year = await medians(ROUNDS, jump("P1Y"), jump("P1W"));
  const century = await medians(ROUNDS, jump("P100Y"), jump("P1Y"));
  await host.stop();
  return [
    compared("A clock jump of a year on the demo, against one of a week", "ms", year, "at most", 60),
    compared("One of 100 years, against one of a year", "ms", century, "at most", 1.5),
  ];
}
