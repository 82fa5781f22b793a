import { existsSync } from "node:fs";
import { delimiter } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";

/** An option that can also be set by its variable: --sftp-port by CCFSIM_SFTP_PORT. */
export function envOption(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`CCFSIM_${option.name().toUpperCase().replaceAll("-", "_")}`);
}

/** It may be repeated, and its variable may list folders as PATH does. */
export function functionsOption(about = "your own function files"): Option {
  return envOption("--functions <dir>", `${about}; may be repeated`).argParser((given, earlier: string[] = []) => [
    ...earlier,
    // A folder's own name may have the delimiter in it.
    ...(existsSync(given) ? [given] : given.split(delimiter)),
  ]);
}

/** Whether a switch is on. Commander turns it on for any value of its variable, even "false". */
export function switchIsOn(command: Command, name: string): boolean {
  const variable = command.options.find((option) => option.attributeName() === name)?.envVar ?? "";
  const turnedOff =
    command.getOptionValueSource(name) === "env" && /^(|0|false|no|off)$/i.test(process.env[variable] ?? "");
  return command.getOptionValue(name) === true && !turnedOff;
}

export function wholeNumberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export const portNumber: (text: string) => number = wholeNumberBetween(0, 65_535);

export function withExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText(
    "after",
    `\nExample${examples.length > 1 ? "s" : ""}:\n${examples.map((line) => `  ${line}`).join("\n")}`,
  );
}
