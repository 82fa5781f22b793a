import type { Command } from "commander";
import type { Folders } from "../../../config/folders.js";
import { envOption, functionsOption, portNumber, wholeNumberBetween } from "../../options/options.js";

export interface SuiteFlags {
  jobs: number;
  grep?: string;
  junit?: string;
  html?: string;
  coverage?: boolean;
  sftpPort?: number;
  mdhPort?: number;
  functions?: Folders;
  schedules?: string;
}

/** The options that `test` and `certify` share. */
export function withSuiteOptions(command: Command): Command {
  return command
    .option("--jobs <n>", "run this many tests at once", wholeNumberBetween(1, 64), 1)
    .option("--grep <pattern>", "only the tests whose names match this regular expression, in any case")
    .option("--junit <file>", "also write a JUnit report")
    .option("--html <file>", "also write one page with each test's evidence")
    .option("--coverage", "also show which layouts, codes, errors and faults the tests met")
    .option("--sftp-port <port>", "for a program whose port is fixed (default: a free one)", portNumber)
    .option("--mdh-port <port>", "the same for MDH", portNumber)
    .addOption(functionsOption("your own function files, unless a suite names its own"))
    .addOption(envOption("--schedules <dir>", "the same for holidays and windows"));
}
