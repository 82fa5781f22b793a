import { rmSync } from "node:fs";
import { devNull } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { answers, scratch, startBareSftp, startCcfsim } from "./support/processes.js";
import { alone, compared, expectThat, medians, type Result, timed } from "./support/results.js";
import { sftpLogin, tenderScenario, uploadToReply, writeTenders } from "./support/workload.js";

const ROUNDS = 3;
const MOST_MEGABYTES = 400;
// The commit is the longest stretch that cannot be interrupted.
const SLOWEST_HEALTH_MS = 1000;

export async function upload(): Promise<Result[]> {
  const file = join(scratch, "tenders");
  writeTenders(file, 100_000);
  const [host, bare] = [await startCcfsim(tenderScenario()), await startBareSftp(devNull)];
  const theirs = await sftpLogin(bare.sftp);
  const times = await medians(
    ROUNDS,
    async () => {
      await host.post("/api/reset");
      return uploadToReply(host.sftp, file, 100_000);
    },
    () => timed(() => theirs.fastPut(file, "/tenders")),
  );
  await theirs.end();
  await Promise.all([host.stop(), bare.stop()]);

  writeTenders(file, 1_000_000);
  const { ms, peak, slowestHealth: health } = await largeUpload(file);
  return [
    compared(
      "100,000 RTP5 records, upload to reply, against a bare ssh2 server receiving them",
      "ms",
      times,
      "at most",
      8,
    ),
    compared(
      "1,000,000 RTP5 records with `--data`, against the line above",
      "ms",
      { ours: ms, baseline: times.ours },
      "at most",
      11,
    ),
    alone("Its peak memory", `${Math.round(peak)} MB`, `under ${MOST_MEGABYTES} MB`, peak < MOST_MEGABYTES),
    alone("The slowest `/health` meanwhile", `${Math.round(health)} ms`, "within 1 s", health < SLOWEST_HEALTH_MS),
  ];
}

async function largeUpload(file: string): Promise<{ ms: number; peak: number; slowestHealth: number }> {
  const data = join(scratch, "data");
  const host = await startCcfsim(tenderScenario(), "--data", data);
  let [busy, slowestHealth] = [true, 0];
  const watching = (async () => {
    while (busy) {
      const ms = await timed(async () => expectThat(await answers(`${host.url}/health`), "/health to answer"));
      slowestHealth = Math.max(slowestHealth, ms);
      await setTimeout(100);
    }
  })();
  const ms = await uploadToReply(host.sftp, file, 1_000_000);
  // The next transaction copies the file's rows from SQLite's log, which is a second stall.
  await host.post("/api/clock/advance", { by: "PT1S" });
  busy = false;
  await watching;
  const peak = host.memory("VmHWM");
  await host.stop();
  rmSync(data, { recursive: true });
  return { ms, peak, slowestHealth };
}
