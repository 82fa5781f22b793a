import { compared, medians, type Result, timed } from "./support/results.js";

const ROUNDS = 11;

export async function clockJumps(): Promise<Result[]> {
  const { startHost } = await import("../dist/index.js");
  const host = await startHost({ now: "2026-03-10T10:30" });
  const jump = async (by: string): Promise<number> => {
    await host.reset();
    return timed(() => host.clock.advance({ by }));
  };
  const times = await medians(
    ROUNDS,
    () => jump("P1Y"),
    () => jump("P1W"),
  );
  await host.stop();
  return [compared("A clock jump of a year on the demo, against one of a week", "ms", times, "at most", 20)];
}
