import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { MdhLine } from "./support/mdh-line.js";
import { scratch, startCcfsim } from "./support/processes.js";
import { compared, expectThat, type Result, timed } from "./support/results.js";
import { sftpLogin, tenderScenario, uploadToReply, writeTenders } from "./support/workload.js";

const RECORDS = 400_000;
const PAUSE_MS = 200;

/** How long others wait while the host takes one long file. */
export async function stalls(): Promise<Result[]> {
  const file = join(scratch, "tenders");
  writeTenders(file, RECORDS);
  const host = await startCcfsim(tenderScenario(2));
  const overSftp = async (): Promise<number> => {
    const start = performance.now();
    const client = await sftpLogin(host.sftp, "00002002");
    const logon = performance.now() - start;
    const listing = await timed(async () => expectThat((await client.list("/in")).length > 0, "the input folders"));
    await client.end();
    return Math.max(logon, listing);
  };
  // It never logs off, as that would wait for the edit.
  const overMdh = async (): Promise<number> => {
    const line = await MdhLine.connect(host.mdh, "00002002");
    const ms = await timed(() => line.logOn());
    line.close();
    return ms;
  };
  let busy = true;
  const slowest = async (visit: () => Promise<number>): Promise<number> => {
    let worst = 0;
    while (busy) {
      worst = Math.max(worst, await visit());
      await setTimeout(PAUSE_MS);
    }
    return worst;
  };
  const waits = Promise.all([slowest(overSftp), slowest(overMdh)]);
  const job = await uploadToReply(host.sftp, file, RECORDS);
  busy = false;
  const ours = Math.max(...(await waits));
  await host.stop();
  const work = "The slowest logon or listing of `/in` during a file of 400,000 records, against that job";
  return [compared(work, "ms", { ours, baseline: job }, "at most", 0.1)];
}
