import type { Command } from "commander";
import type { ClockReading } from "../../host/control/clock-control.js";
import { type ControlFlags, controlClient, withControlOptions } from "../options/control-options.js";
import { withExamples } from "../options/options.js";
import { clockLine } from "../reports/clock-line.js";
import { printAnswer } from "../reports/print.js";

export function addResetCommand(program: Command): void {
  const command = program
    .command("reset")
    .description("put a running host back to its scenario")
    .option("--now <time>", "start again at this ISO time (Eastern if it has no offset)");
  withExamples(withControlOptions(command), "ccfsim reset", "ccfsim reset --now 2026-03-10T15:59");
  command.action(async (flags: ControlFlags & { now?: string }) => {
    const reading = await (await controlClient(flags)).call<ClockReading>("POST", "api/reset", { now: flags.now });
    await printAnswer(reading, flags.json, [`Reset to ${clockLine(reading)}`]);
  });
}
