import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { lines, readReply, transmission } from "../test/support/records.js";
import { TARGET, tender } from "../test/support/tenders.js";
import { type RunningCcfsim, scratch, startCcfsim, startMountebank } from "./support/processes.js";
import { alone, compared, expectThat, median, type Result, timed } from "./support/results.js";
import { HOLDING, sftpLogin, tenderScenario, uploadToReply, writeTenders } from "./support/workload.js";

const SANDBOXES = 200;
const MOST_MEGABYTES = 3;
const MADE_AND_DELETED = 2000;
const MOST_GROWTH = 1.1;
const TURNS = 20;
const RECORDS = 400_000;
const STARTS = 5;

interface Sandbox {
  name: string;
  url: string;
  userSuffix: string;
  ports: { sftp: number };
}

const create = async (host: RunningCcfsim, settings: object = {}): Promise<Sandbox> =>
  JSON.parse(await host.post("/api/sandboxes", settings));

async function get<Answer>(url: string): Promise<Answer> {
  const response = await fetch(url);
  expectThat(response.ok, `an answer from ${url}`);
  return (await response.json()) as Answer;
}

async function positionIn({ url }: Sandbox): Promise<number | undefined> {
  return (await get<{ quantity: number }[]>(`${url}/api/state/positions?cusip=${TARGET}`))[0]?.quantity;
}

export async function sandboxes(): Promise<Result[]> {
  return [...(await making()), await atWork(), await madeAndDeleted(), await besideALongEdit()];
}

async function making(): Promise<Result[]> {
  const starts: number[] = [];
  for (let round = 0; round < STARTS; round++) {
    const mountebank = await startMountebank();
    starts.push(mountebank.startMs);
    await mountebank.stop();
  }
  const host = await startCcfsim();
  const before = host.memory();
  const times: number[] = [];
  for (let i = 0; i < SANDBOXES; i++) times.push(await timed(() => create(host)));
  // The demo's clock runs, so each has begun to wake by then.
  await setTimeout(3000);
  const each = (host.memory() - before) / SANDBOXES;
  await host.stop();
  const measured = { ours: median(times), baseline: median(starts) };
  return [
    compared("Making a sandbox over HTTP, against mountebank's start", "ms", measured, "at most", 0.05),
    alone(
      `Resident memory for each of ${SANDBOXES} idle sandboxes with the demo`,
      `${each.toFixed(1)} MB`,
      `at most ${MOST_MEGABYTES} MB`,
      each <= MOST_MEGABYTES,
    ),
  ];
}

/** All use one signon and the same transmission IDs, each with a quantity of its own, so any leak is a wrong answer. */
async function atWork(): Promise<Result> {
  const host = await startCcfsim(tenderScenario());
  let [answered, wrong] = [0, 0];
  const expectAnswer = (isRight: boolean): void => {
    answered++;
    if (!isRight) wrong++;
  };
  const work = async (quantity: number): Promise<void> => {
    const sandbox = await create(host, { ownPorts: quantity % 2 === 0 });
    for (const round of [1, 2]) {
      const client = await sftpLogin(sandbox.ports.sftp, `2001${sandbox.userSuffix}`);
      for (let id = 1; id <= TURNS; id++) {
        await client.put(lines(transmission([tender("VH", quantity)], { id })), "/in/RTP5/file");
        expectAnswer(readReply((await client.get("/reply/RTP5/file")) as Buffer).code === " ");
        expectAnswer((await positionIn(sandbox)) === HOLDING - id * quantity);
      }
      await client.end();
      if (round === 1) await host.post(`/sandbox/${sandbox.name}/api/reset`);
    }
  };
  await Promise.all(Array.from({ length: SANDBOXES }, (_, i) => work(i + 1)));
  await host.stop();
  const ours = `${answered.toLocaleString("en-US")} answers, ${wrong} wrong`;
  return alone(`${SANDBOXES} sandboxes at work over SFTP and HTTP`, ours, "none wrong", wrong === 0);
}

async function madeAndDeleted(): Promise<Result> {
  const host = await startCcfsim();
  const memory: number[] = [];
  for (let i = 0; i < MADE_AND_DELETED; i++) {
    const { name, url } = await create(host, { ownPorts: i % 2 === 0 });
    await get(`${url}/api/state/positions`);
    await (await fetch(`${host.url}/api/sandboxes/${name}`, { method: "DELETE" })).text();
    memory.push(host.memory());
  }
  await host.stop();
  // Peaks, since memory falls at each full collection of garbage.
  const half = MADE_AND_DELETED / 2;
  const [first, second] = [Math.max(...memory.slice(0, half)), Math.max(...memory.slice(half))];
  return alone(
    `Peak memory in each half of ${MADE_AND_DELETED.toLocaleString("en-US")} sandboxes made and deleted`,
    `${Math.round(first)} MB, ${Math.round(second)} MB`,
    "within 10%",
    second <= first * MOST_GROWTH,
  );
}

async function besideALongEdit(): Promise<Result> {
  const file = join(scratch, "tenders");
  writeTenders(file, RECORDS);
  const host = await startCcfsim(tenderScenario());
  const [busy, other] = [await create(host, { ownPorts: true }), await create(host)];
  await positionIn(other);
  let isDone = false;
  const job = uploadToReply(busy.ports.sftp, file, RECORDS).finally(() => {
    isDone = true;
  });
  let slowest = 0;
  while (!isDone) {
    slowest = Math.max(slowest, await timed(() => positionIn(other)));
    await setTimeout(5);
  }
  const measured = { ours: slowest, baseline: await job };
  await host.stop();
  const work = `The slowest request to one sandbox, against another's ${RECORDS.toLocaleString("en-US")} records`;
  return compared(work, "ms", measured, "at most", 0.05);
}
