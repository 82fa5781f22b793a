import { setTimeout } from "node:timers/promises";
import { at, digits, lines, readReply, transmission } from "../test/support/records.js";
import { TARGET, tender } from "../test/support/tenders.js";
import { MdhLine } from "./support/mdh-line.js";
import { startCcfsim } from "./support/processes.js";
import { alone, median, type Result } from "./support/results.js";
import { HOLDING, PASSWORD, sftpLogin, tenderScenario } from "./support/workload.js";

const CLIENTS = 200;
const SECONDS = 60;
// A signon has 999 transmission IDs a day, and this pause keeps a client within them.
const PAUSE_MS = 65;
const MOST_GROWTH = 1.1;

/** Sends one record and gives its error area. */
type Send = (detail: string, turn: number) => Promise<string>;

async function overSftp(port: number, signon: string): Promise<Send> {
  const client = await sftpLogin(port, signon);
  return async (detail, turn) => {
    await client.put(
      lines(transmission([detail], { signon: signon.slice(4), password: PASSWORD, id: turn })),
      "/in/RTP5/file",
    );
    const { code, areas, first } = readReply((await client.get("/reply/RTP5/file")) as Buffer);
    const isOurs = at(first, 19, 8) === signon && at(first, 97, 4) === digits(turn, 4);
    return isOurs && code === " " ? "" : (areas[0] ?? "no area");
  };
}

async function overMdh(port: number, signon: string): Promise<Send> {
  const line = await MdhLine.connect(port, signon);
  await line.startTenders();
  return async (detail) => {
    const answer = await line.ask(line.input(detail));
    return at(answer, 9, 8) === signon && at(answer, 61, 10) === "RTP1A 0001" ? at(answer, 71, 40).trim() : "no area";
  };
}

/** Each client withdraws shares one by one, which changes state without adding to it, and errs on every fifth turn. */
export async function manyClients(): Promise<Result[]> {
  const scenario = tenderScenario(CLIENTS);
  const voiOf = (i: number): string => `V${digits(i + 1, 13)}`;
  const instructions = scenario.participants.map(({ id }, i) => ({
    id: voiOf(i),
    kind: "voi",
    participant: id,
    target: TARGET,
    quantity: HOLDING,
  }));
  const host = await startCcfsim({ ...scenario, instructions });
  const senders = await Promise.all(
    scenario.participants.map(({ id }, i) => (i % 2 ? overMdh(host.mdh, id) : overSftp(host.sftp, id))),
  );

  const end = performance.now() + SECONDS * 1000;
  const memory: number[] = [];
  const sampler = setInterval(() => memory.push(host.memory()), 1000);
  let [answered, wrong] = [0, 0];
  await Promise.all(
    scenario.participants.map(async ({ id }, i) => {
      let withdrawn = 0;
      for (let turn = 1; performance.now() < end; turn++) {
        const quantity = turn % 5 === 0 ? 0 : 1;
        const area = await senders[i]?.(tender("WH", quantity, { 19: id, 59: id, 95: voiOf(i) }), turn).catch(
          () => "failed",
        );
        if (area !== (quantity === 0 ? "DABB9ADR" : "")) wrong++;
        answered++;
        withdrawn += quantity;
        await setTimeout(PAUSE_MS);
      }
      const [row] = (await (
        await fetch(`${host.url}/api/state/positions?participant=${id}&cusip=${TARGET}`)
      ).json()) as { quantity: number }[];
      if (row?.quantity !== HOLDING + withdrawn) wrong++;
    }),
  );
  clearInterval(sampler);
  await host.stop();

  const [middle, last] = [median(memory.slice(25, 35)), median(memory.slice(-10))];
  return [
    alone(
      "200 SFTP and MDH clients for a minute",
      `${answered.toLocaleString("en-US")} answers, ${wrong} wrong`,
      "none wrong",
      wrong === 0,
    ),
    alone(
      "Memory halfway and at the end",
      `${Math.round(middle)} MB, ${Math.round(last)} MB`,
      "within 10%",
      last <= middle * MOST_GROWTH,
    ),
  ];
}
