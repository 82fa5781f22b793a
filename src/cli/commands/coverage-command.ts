import { type Command, InvalidArgumentError } from "commander";
import { InputError } from "../../config/input-error.js";
import type { CoverageReport } from "../../host/coverage/coverage-report.js";
import { EXIT } from "../exit-codes.js";
import { type ControlFlags, controlClient, withControlOptions } from "../options/control-options.js";
import { withExamples } from "../options/options.js";
import { coverageLines, notMetLines } from "../reports/coverage-lines.js";
import { printAnswer, printNotice } from "../reports/print.js";

interface CoverageFlags extends ControlFlags {
  function?: string;
  min?: number;
  clear?: boolean;
}

export function addCoverageCommand(program: Command): void {
  const command = program
    .command("coverage")
    .description("show which layouts, codes, errors and faults clients have met");
  withExamples(withControlOptions(command), "ccfsim coverage", "ccfsim coverage --function RTP5 --min 80")
    .option("--function <name>", "only this function, with all that was not met")
    .option("--min <percent>", "exit 1 if --function has less than this", percentage)
    .option("--clear", "start again from nothing")
    .action(runCoverage);
}

async function runCoverage(flags: CoverageFlags): Promise<void> {
  const { function: name, min, clear, json } = flags;
  if (clear && (name !== undefined || min !== undefined)) {
    throw new InputError("--clear is for every function, so leave out --function and --min.");
  }
  if (min !== undefined && name === undefined) throw new InputError("--min needs --function.");
  const client = await controlClient(flags);
  if (clear) return printAnswer(await client.call("DELETE", "api/coverage"), json, ["Coverage is cleared."]);
  const query = name === undefined ? "" : `?${new URLSearchParams({ function: name })}`;
  const report = await client.call<CoverageReport>("GET", `api/coverage${query}`);
  await printAnswer(
    report,
    json,
    name === undefined ? coverageLines(report.functions) : report.functions.flatMap(notMetLines),
  );
  if (min === undefined || 100 * report.met >= min * report.possible) return;
  printNotice(`Coverage is ${report.percent}%, which is under the ${min}% of --min.`);
  process.exitCode = EXIT.rejected;
}

function percentage(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) <= 100) return Number(text);
  throw new InvalidArgumentError("It must be a number from 0 to 100.");
}
