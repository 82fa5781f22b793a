import { type Command, InvalidArgumentError, Option } from "commander";
import { withControlOptions } from "../../options/control-options.js";
import { withExamples } from "../../options/options.js";

const actions = (): Promise<typeof import("./run-sandbox.js")> => import("./run-sandbox.js");

export function addSandboxCommand(program: Command): void {
  const sandbox = program
    .command("sandbox")
    .description("make, list and delete hosts of their own on a running server");
  const create = sandbox
    .command("create")
    .description("make a sandbox")
    .argument("[name]", "lower-case letters, digits and hyphens (default: a random one)")
    .option("--scenario <file>", "a YAML or JSON scenario in place of the server's")
    .option("--now <time>", "start frozen at this ISO time (Eastern if it has no offset), or follow the `real` clock")
    .option("--own-ports", "give it an SFTP port and an MDH port of its own")
    .option("--idle-minutes <n>", "it goes when nobody has used it for this long (default: 60)", minutes)
    .addOption(new Option("--env", "print variables that lead a shell's ccfsim commands to it").conflicts("json"))
    .action(async (name, flags) => (await actions()).createSandbox(name, flags));
  const list = sandbox
    .command("list")
    .description("list the sandboxes")
    .action(async (flags) => (await actions()).listSandboxes(flags));
  const remove = sandbox
    .command("delete")
    .description("end a sandbox's connections, and free all that it held")
    .argument("[name]", "default: the one that --url leads to")
    .action(async (name, flags) => (await actions()).deleteSandbox(name, flags));
  withExamples(
    withControlOptions(create),
    'eval "$(ccfsim sandbox create --env)"',
    "ccfsim sandbox create job-7 --own-ports",
  );
  withExamples(withControlOptions(list), "ccfsim sandbox list");
  withExamples(withControlOptions(remove), "ccfsim sandbox delete job-7");
  withExamples(sandbox, "ccfsim sandbox create job-7", "ccfsim sandbox delete job-7");
}

function minutes(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a number of minutes.");
}
