import { statSync } from "node:fs";
import { devNull } from "node:os";
import { join } from "node:path";
import { cusipCheckDigit } from "../src/records/cusip.js";
import { scratch, startBareSftp, startCcfsim } from "./support/processes.js";
import { alone, compared, expectThat, medians, type Result, timed } from "./support/results.js";
import { sftpLogin, tenderScenario } from "./support/workload.js";

const ROUNDS = 5;
const RECORDS = 100_000;

export async function download(): Promise<Result[]> {
  const securities = Array.from({ length: RECORDS }, (_, i) => {
    const base = `99${i.toString(36).toUpperCase().padStart(6, "0")}`;
    return {
      cusip: base + cusipCheckDigit(base),
      description: `WILLOW CP ${i}`,
      mmi: { issue: "525", maturity: `T+${1 + (i % 180)}` },
    };
  });
  const host = await startCcfsim({ ...tenderScenario(), securities, positions: [], offers: [] });
  const ours = await sftpLogin(host.sftp);
  const file = join(scratch, "MMIECM");
  const firstMs = await timed(() => ours.fastGet("/out/MMIECM", file));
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
  return [
    compared("Download of a 100,000-record MMIECM, against a bare ssh2 server", "MB/s", rates, "at least", 0.7),
    alone(
      "Its first download, which also produces the file",
      `${Math.round(firstMs).toLocaleString("en-US")} ms`,
      "",
      true,
    ),
  ];
}
