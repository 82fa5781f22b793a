import { record } from "../test/support/records.js";
import { tender } from "../test/support/tenders.js";
import { framed, MdhLine } from "./support/mdh-line.js";
import { freePort, LOOPBACK, startCcfsim, startMountebank } from "./support/processes.js";
import { compared, expectThat, medians, type Result, timed } from "./support/results.js";
import { tenderScenario } from "./support/workload.js";

const ROUNDS = 7;
const TRIPS = 3000;
const ACCEPTED = `RTP1A 0001${" ".repeat(40)}`;

export async function roundTrips(): Promise<Result[]> {
  const [host, mountebank] = [await startCcfsim(tenderScenario()), await startMountebank()];
  const port = await freePort();
  const data = framed(record(60, { 1: "06" }) + ACCEPTED).toString("base64");
  const imposter = {
    protocol: "tcp",
    host: LOOPBACK,
    port,
    mode: "binary",
    stubs: [{ responses: [{ is: { data } }] }],
  };
  await fetch(`${mountebank.url}/imposters`, { method: "POST", body: JSON.stringify(imposter) });

  const [ours, theirs] = [await MdhLine.connect(host.mdh), await MdhLine.connect(port)];
  await ours.startTenders();
  const block = ours.input(tender("VH", 1));
  const rateOf = async (line: MdhLine): Promise<number> => {
    const ms = await timed(async () => {
      for (let trip = 0; trip < TRIPS; trip++)
        expectThat((await line.ask(block)).slice(60) === ACCEPTED, "an accepted tender");
    });
    return (TRIPS / ms) * 1000;
  };
  const rates = await medians(
    ROUNDS,
    () => rateOf(ours),
    () => rateOf(theirs),
  );
  for (const line of [ours, theirs]) line.close();
  await Promise.all([host.stop(), mountebank.stop()]);
  return [
    compared("MDH round trips with one RTP1 record, against mountebank's canned TCP stub", "/s", rates, "at least", 1),
  ];
}
