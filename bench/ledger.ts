import { mkdtempSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { CONTRA, TARGET } from "../test/support/tenders.js";
import { scratch, startCcfsim } from "./support/processes.js";
import { compared, expectThat, median, medians, type Result, timed } from "./support/results.js";
import { HOLDING, tenderScenario, uploadToReply, writeTenders } from "./support/workload.js";

const ROUNDS = 3;
const TENDERS = 100_000;
const FEW_EVENTS = 5000;

export async function ledger(): Promise<Result[]> {
  return [await payment(), await manyEvents(), await folderGrowth()];
}

async function payment(): Promise<Result> {
  const file = join(scratch, "tenders");
  writeTenders(file, TENDERS);
  const offer = { target: TARGET, contra: CONTRA, end: "T", payment: { date: "T+1", price: "22.50", proration: 60 } };
  const host = await startCcfsim({ ...tenderScenario(), offers: [offer] });
  const [uploads, payments]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    await host.post("/api/reset");
    uploads.push(await uploadToReply(host.sftp, file, TENDERS));
    payments.push(
      await timed(async () => {
        const answer = await host.post("/api/clock/advance", { businessDays: 1 });
        expectThat(answer.includes(`of ${TENDERS} tenders`), "every tender to be paid");
      }),
    );
  }
  await host.stop();
  const times = { ours: median(payments), baseline: median(uploads) };
  return compared("Paying 100,000 tenders, against their upload", "ms", times, "at most", 2);
}

async function manyEvents(): Promise<Result> {
  const { startHost } = await import("../dist/index.js");
  const carryOut = (count: number) => async (): Promise<number> => {
    const deposits = Array.from({ length: count }, (_, i) => ({
      reference: `D${i}`,
      participant: "2001",
      cusip: TARGET,
      quantity: 1,
      date: `T+${1 + (i % 5)}`,
      cleared: "T+6",
    }));
    const host = await startHost({ scenario: { ...tenderScenario(), deposits } });
    const ms = await timed(() => host.clock.advance({ businessDays: 7 }));
    const [position] = await host.state.list("positions", { cusip: TARGET });
    expectThat(position?.quantity === HOLDING + count, "every deposit to be credited");
    await host.stop();
    return ms;
  };
  const times = await medians(ROUNDS, carryOut(10 * FEW_EVENTS), carryOut(FEW_EVENTS));
  return compared("Carrying out 50,000 deposits, against 5,000", "ms", times, "at most", 11);
}

async function folderGrowth(): Promise<Result> {
  const data = mkdtempSync(join(scratch, "data-"));
  const megabytesAfter = async (days: number, ...flags: string[]): Promise<number> => {
    const host = await startCcfsim(undefined, "--data", data, ...flags);
    for (let day = 0; day < days; day++) await host.post("/api/clock/advance", { by: "P1D" });
    await host.stop();
    const files = readdirSync(data, { recursive: true, encoding: "utf8" });
    return files.reduce((sum, file) => sum + statSync(join(data, file)).size, 0) / 1e6;
  };
  const baseline = await megabytesAfter(30, "--now", "2026-03-10T10:30");
  const sizes = { ours: await megabytesAfter(270), baseline };
  return compared("The demo's data folder after 300 days, against 30", "MB", sizes, "at most", 1.5);
}
