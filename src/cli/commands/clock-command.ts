import { type Command, InvalidArgumentError } from "commander";
import type { ClockReading, ClockStep } from "../../host/control/clock-control.js";
import type { WorkDone } from "../../host/scheduled-work.js";
import { type ControlFlags, controlClient, withControlOptions } from "../options/control-options.js";
import { withExamples } from "../options/options.js";
import { clockLine } from "../reports/clock-line.js";
import { printAnswer } from "../reports/print.js";

const MOST_CYCLES_SHOWN = 40;

export function addClockCommand(program: Command): void {
  const clock = withControlOptions(program.command("clock").description("show or move a running host's clock"));
  clock.configureHelp({ showGlobalOptions: true });
  withExamples(clock, "ccfsim clock", "ccfsim clock set 15:59", "ccfsim clock advance 2h", "ccfsim clock rate 60");
  const add = (usage: string, description: string, ...examples: string[]): Command =>
    withExamples(clock.command(usage, { isDefault: usage === "show" }).description(description), ...examples);

  add("show", "print the simulated time", "ccfsim clock show --json").action(() =>
    ask(clock.opts(), "GET", "api/clock"),
  );
  add("set", "move forward to a time", "ccfsim clock set 2026-03-11T06:00", "ccfsim clock set 15:59")
    .argument("<time>", "an ISO time (Eastern if it has no offset), or a time of the host's present day")
    .action(async (time: string) => ask(clock.opts(), "PUT", "api/clock", { now: await dated(time, clock.opts()) }));
  add("advance", "move forward by a step", "ccfsim clock advance 1h30m", "ccfsim clock advance 1bd")
    .argument("<step>", "such as 90m, 1d12h or PT2H; 1bd is a business day", stepOf)
    .action((step: ClockStep) => ask(clock.opts(), "POST", "api/clock/advance", step));
  add("rate", "set how fast the clock runs", "ccfsim clock rate 0")
    .argument("<rate>", "0 freezes it, 1 is real time, 60 is a minute a second", rateOf)
    .action((rate: number) => ask(clock.opts(), "PUT", "api/clock", { rate }));
}

async function ask(flags: ControlFlags, method: string, path: string, body?: object): Promise<void> {
  const answer = await (await controlClient(flags)).call<ClockReading & { ran?: WorkDone[] }>(method, path, body);
  const { ran = [] } = answer;
  const shown = ran.slice(-MOST_CYCLES_SHOWN).map(workLine);
  const earlier =
    ran.length > shown.length ? [`  ${ran.length - shown.length} earlier cycles and events, and then:`] : [];
  await printAnswer(answer, flags.json, [...earlier, ...shown, clockLine(answer)]);
}

function workLine({ at, function: name, date, event }: WorkDone): string {
  return event ? `  ${at}  ${event.summary}` : `  ${at}  ${name} for ${date}`;
}

async function dated(time: string, flags: ControlFlags): Promise<string> {
  if (!/^\d\d?:\d\d(:\d\d)?$/.test(time)) return time;
  const { now } = await (await controlClient(flags)).health();
  return `${now.slice(0, 10)}T${time.replace(/^\d:/, "0$&")}`;
}

function stepOf(text: string): ClockStep {
  if (/^P/.test(text)) return { by: text };
  if (/^\d+bd$/i.test(text)) return { businessDays: Number.parseInt(text, 10) };
  const [whole, days = "", time = ""] = /^(\d+D)?((?:\d+H)?(?:\d+M)?(?:\d+S)?)$/.exec(text.toUpperCase()) ?? [];
  if (!whole) throw new InvalidArgumentError("It must be a step forward such as 45s, 90m, 1d12h, 2bd or PT2H.");
  return { by: `P${days}${time && `T${time}`}` };
}

function rateOf(text: string): number {
  if (/^\d+(\.\d+)?x?$/.test(text)) return Number.parseFloat(text);
  throw new InvalidArgumentError("It must be a number, such as 0, 1 or 60.");
}
