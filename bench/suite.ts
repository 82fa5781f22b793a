import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { scratch, startMountebank } from "./support/processes.js";
import { compared, expectThat, medians, type Result, timed } from "./support/results.js";

const ROUNDS = 5;
const TESTS = 100;

/** Each test tenders another quantity on the demo, and checks the state, the journal and what was sent. */
function suiteText(): string {
  const tests = Array.from({ length: TESTS }, (_, i) => {
    const quantity = i + 1;
    return `
  - name: A tender of ${quantity}
    steps:
      - send:
          function: RTP5
          rows:
            - { functionType: VH, activity: 52, target: 99000A109, sequence: 1, contra: 99000A992, participant: 2001,
                transactionType: V, quantity: ${quantity}, contactName: REORG DESK, contactPhone: 2125550100, acknowledgment: A }
      - expect:
          state: [{ collection: instructions, where: { participant: 2001, quantity: ${quantity} } }]
          journal: [{ function: RTP5, outcome: accepted, count: 1 }]
          sent: [{ function: RTP5, where: { quantity: ${quantity} }, count: 1 }]`;
  });
  return `format: 1\nnow: 2026-03-10T10:30:00\nsignon: 2001\ntests:${tests.join("")}\n`;
}

export async function suite(): Promise<Result[]> {
  const file = join(scratch, "bench.ccf.yaml");
  writeFileSync(file, suiteText());
  const ours = async (): Promise<void> => {
    const { stdout } = await promisify(execFile)(process.execPath, ["dist/cli/main.js", "test", file]);
    expectThat(stdout.includes(`${TESTS} passed, 0 failed`), "every test to pass");
  };
  const baseline = async (): Promise<number> => {
    const running = await startMountebank();
    await running.stop();
    return running.startMs;
  };
  const work = `\`ccfsim test\` on ${TESTS} tests with no \`run\`, against mountebank's start`;
  return [compared(work, "ms", await medians(ROUNDS, () => timed(ours), baseline), "at most", 10)];
}
