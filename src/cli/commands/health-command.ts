import { setTimeout } from "node:timers/promises";
import type { Command } from "commander";
import type { ControlClient, Health } from "../../client/control/control-client.js";
import { InputError } from "../../config/input-error.js";
import { type ControlFlags, controlClient, seconds, withControlOptions } from "../options/control-options.js";
import { withExamples } from "../options/options.js";
import { printAnswer } from "../reports/print.js";

const USUAL_WAIT_SECONDS = 30;
const RETRY_MS = 100;

export function addHealthCommand(program: Command): void {
  const command = program
    .command("health")
    .description("exit with 0 if a host is up, and with 3 if not")
    .option("--wait [seconds]", `keep trying for this long (${USUAL_WAIT_SECONDS} with no number)`, seconds);
  withExamples(withControlOptions(command, 5), "ccfsim health", "ccfsim serve & ccfsim health --wait 60");
  command.action(async (flags: ControlFlags & { wait?: number | true }) => {
    const client = await controlClient(flags);
    const wait = flags.wait === true ? USUAL_WAIT_SECONDS : flags.wait;
    const health = await (wait ? waitForHealth(client, wait, flags.timeout) : client.health());
    await printAnswer(health, flags.json, [
      `ccfsim ${health.version} is up at ${client.url}; its time is ${health.now}`,
    ]);
  });
}

async function waitForHealth(client: ControlClient, waitSeconds: number, timeoutSeconds: number): Promise<Health> {
  const deadline = performance.now() + waitSeconds * 1000;
  for (;;) {
    try {
      return await client.health(Math.min(timeoutSeconds, Math.max(1, (deadline - performance.now()) / 1000)));
    } catch (error) {
      // Any failure may pass: a host that is starting has yet to write the certificate that --ca names.
      if (!(error instanceof InputError) || performance.now() >= deadline) throw error;
    }
    await setTimeout(RETRY_MS);
  }
}
