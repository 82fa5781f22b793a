import { type Command, InvalidArgumentError, Option } from "commander";
import { InputError } from "../../config/input-error.js";
import type { Fault } from "../../scenario/faults/fault-schema.js";
import { type ControlFlags, controlClient, withControlOptions } from "../options/control-options.js";
import { wholeNumberBetween, withExamples } from "../options/options.js";
import { printAnswer } from "../reports/print.js";

interface MatchFlags {
  door?: string;
  function?: string;
  signon?: string;
}

interface AddFlags extends MatchFlags {
  record?: number;
  times?: number;
  systemError?: string | true;
  afterBlocks?: number;
  [effect: string]: unknown;
}

const positive = wholeNumberBetween(1, Number.MAX_SAFE_INTEGER);

/** Each is named as its key in a fault's `effect`, and the host checks the values. */
const effectOptions = (): Option[] => [
  new Option("--cf2err <code>", "refuse a file with this CF2ERR"),
  new Option("--record-error <code>", "reject records with this field code and error code"),
  new Option("--delay-ms <ms>", "answer this much later"),
  new Option("--drop <when>", "cut the connection: before-commit or after-commit"),
  new Option("--mdh-reason <block:reason>", "reject an MDH block, as in 06:Q").argParser(reasonOf),
  new Option("--system-error [text]", "answer over MDH with a 99"),
  new Option("--split-writes <bytes>", "send MDH answers in pieces of this size"),
  new Option("--late <duration>", "open an output file late, as in PT2H"),
  new Option("--missing", "leave an output file out"),
  new Option("--cut-short <bytes>", "take this much off the end of an output file"),
  new Option("--wrong-count <count>", "put this record count in an output file's envelope"),
  new Option("--sample <name>", "serve this sample, as `ccfsim samples` names it, in an output file's place"),
];

export function addFaultCommand(program: Command): void {
  const fault = program.command("fault").description("add, list or clear a running host's faults");
  withExamples(fault, "ccfsim fault add --function RTP5 --cf2err 110 --times 1", "ccfsim fault clear");
  const subcommand = (name: string, description: string, example: string): Command =>
    withExamples(withControlOptions(fault.command(name).description(description)), example)
      .option("--door <door>", "for this door: sftp, mdh or http")
      .option("--function <name>", "for this function")
      .option("--signon <id>", "for this signon");

  const add = subcommand("add", "add a fault with one effect", "ccfsim fault add --function ELPA --late PT2H")
    .option("--record <n>", "with --record-error, for this record; the PSW is 1", positive)
    .option("--times <n>", "fire this often (default: until it is cleared)", positive)
    .option("--after-blocks <n>", "with --system-error, after this many blocks of an MDLS delivery", positive)
    .action(addFault);
  for (const option of effectOptions()) add.addOption(option.helpGroup("Effects:"));

  subcommand("list", "list the faults that can still fire", "ccfsim fault list --signon 2001").action(
    (flags: ControlFlags & MatchFlags) => showFaults(flags, "GET", `api/faults?${queryOf(flags)}`),
  );
  subcommand("clear", "remove faults, and list those that are left", "ccfsim fault clear --function RTP5")
    .argument("[id]", "only this fault", positive)
    .action((id: number | undefined, flags: ControlFlags & MatchFlags) => {
      const query = queryOf(flags);
      if (id !== undefined && query) throw new InputError("Give either a fault's ID or filters, not both.");
      return showFaults(flags, "DELETE", id === undefined ? `api/faults?${query}` : `api/faults/${id}`);
    });
}

async function addFault(flags: ControlFlags & AddFlags): Promise<void> {
  const { record, times, systemError, afterBlocks } = flags;
  const options = effectOptions();
  const [name, ...more] = options.map((option) => option.attributeName()).filter((key) => flags[key] !== undefined);
  if (name === undefined || more.length > 0) {
    throw new InputError(`Give exactly one effect: ${options.map(({ long }) => long).join(", ")}.`);
  }
  if (afterBlocks !== undefined && name !== "systemError") {
    throw new InputError("--after-blocks goes only with --system-error.");
  }
  const text = systemError === true ? undefined : systemError;
  const effect = { [name]: name === "systemError" ? { text, afterBlocks } : flags[name] };
  const body = { match: { ...matchOf(flags), record }, times, effect };
  const added = await (await controlClient(flags)).call<Fault>("POST", "api/faults", body);
  await printAnswer(added, flags.json, await linesOf([added]));
}

async function showFaults(flags: ControlFlags, method: string, path: string): Promise<void> {
  const faults = await (await controlClient(flags)).call<Fault[]>(method, path);
  await printAnswer(faults, flags.json, faults.length > 0 ? await linesOf(faults) : ["No faults."]);
}

async function linesOf(faults: Fault[]): Promise<string[]> {
  const { describeEffect } = await import("../../scenario/faults/fault-schema.js");
  return faults.map(({ id, match, times, effect, fired }) => {
    const where = Object.entries(match).map(([key, value]) => `${key} ${value}`);
    const count = times === undefined ? `${fired}, until cleared` : `${fired} of ${times}`;
    return `Fault ${id}: ${describeEffect(effect)}, for ${where.join(", ") || "all traffic"} (fired ${count})`;
  });
}

function matchOf({ door, function: name, signon }: MatchFlags): MatchFlags {
  return { door, function: name, signon };
}

function queryOf(flags: MatchFlags): string {
  return new URLSearchParams(Object.entries(matchOf(flags)).filter(([, value]) => value !== undefined)).toString();
}

function reasonOf(text: string): { block: string; reason: string } {
  const [, block, reason] = /^(\d\d):([A-Z])$/.exec(text) ?? [];
  if (block && reason) return { block, reason };
  throw new InvalidArgumentError("It must be a block and a reason, such as 06:Q.");
}
