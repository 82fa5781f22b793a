import { statSync } from "node:fs";
import { devNull } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { cusipCheckDigit } from "../src/records/cusip.js";
import { scratch, startBareSftp, startCcfsim } from "./support/processes.js";
import { alone, compared, expectThat, medians, type Result, timed } from "./support/results.js";
import { sftpLogin, tenderScenario } from "./support/workload.js";

const ROUNDS = 5;
const RECORDS = 100_000;
/** A fifth of the time that it takes to produce every file of this scenario. */
const SLOWEST_LISTING_MS = 4400;

function largeMarket(): object {
  const securities = Array.from({ length: RECORDS }, (_, i) => {
    const base = `99${i.toString(36).toUpperCase().padStart(6, "0")}`;
    return {
      cusip: base + cusipCheckDigit(base),
      description: `WILLOW CP ${i}`,
      mmi: { issue: "525", maturity: `T+${1 + (i % 180)}` },
    };
  });
  return { ...tenderScenario(), securities, positions: [], offers: [] };
}

export async function download(): Promise<Result[]> {
  const host = await startCcfsim(largeMarket());
  const ours = await sftpLogin(host.sftp);
  const file = join(scratch, "MMIECM");
  const firstMs = await timed(() => ours.fastGet("/out/MMIECM", devNull));
  await ours.fastGet("/out/MMIECM", file);
  const { size } = statSync(file);
  expectThat(size === (RECORDS + 2) * 1201, "a header, every record and a trailer");

  const bare = await startBareSftp(file);
  const theirs = await sftpLogin(bare.sftp);
  const rateOf = async (client: typeof ours): Promise<number> =>
    size / 1000 / (await timed(() => client.fastGet("/out/MMIECM", devNull)));
  const rates = await medians(
    ROUNDS,
    () => rateOf(ours),
    () => rateOf(theirs),
  );
  await Promise.all([ours.end(), theirs.end()]);
  await Promise.all([host.stop(), bare.stop()]);
  const times = { ours: firstMs, baseline: size / 1000 / rates.ours };
  return [
    compared("Download of a 100,000-record MMIECM, against a bare ssh2 server", "MB/s", rates, "at least", 0.85),
    compared("Its first download, which also produces the file, against a repeated one", "ms", times, "at most", 2.5),
    ...(await firstListing()),
  ];
}

async function firstListing(): Promise<Result[]> {
  const host = await startCcfsim({ ...largeMarket(), generate: { seed: 1 } });
  const client = await sftpLogin(host.sftp);
  let [busy, slowest] = [true, 0];
  const asking = (async () => {
    while (busy) {
      slowest = Math.max(slowest, await timed(() => fetch(`${host.url}/api/state/participants`)));
      await setTimeout(20);
    }
  })();
  const ms = await timed(async () => expectThat((await client.list("/out")).length > 20, "the open files"));
  busy = false;
  await asking;
  await client.end();
  await host.stop();
  const shown = (value: number): string => `${Math.round(value).toLocaleString("en-US")} ms`;
  return [
    alone("The first `ls /out` with 100,000 securities", shown(ms), "within 4.4 s", ms <= SLOWEST_LISTING_MS),
    alone("The slowest request of another client meanwhile", shown(slowest), "", true),
  ];
}
