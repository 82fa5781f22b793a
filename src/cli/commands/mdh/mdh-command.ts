import { type Command, Option } from "commander";
import { ENCODINGS } from "../../../records/code-page.js";
import { seconds } from "../../options/control-options.js";
import { envOption, functionsOption, switchIsOn, wholeNumberBetween, withExamples } from "../../options/options.js";
import type { MdhFlags } from "./run-mdh.js";

export function addMdhCommand(program: Command): void {
  const sequence = wholeNumberBetween(1, 999_999);
  const command = program
    .command("mdh")
    .summary("send records over MDH, or read the mailbox")
    .description("Send records over MDH, or read the mailbox. The password comes from CCFSIM_PASSWORD or a prompt.")
    .argument("<function>", "an input function such as RTP1, or MDLS for the mailbox")
    .argument("[file]", "CSV, JSON or ready records, whose PSW and trailer are left out; - is standard input")
    .addOption(envOption("--host <address>", "the host's address").default("127.0.0.1"))
    .addOption(
      envOption("--port <port>", "its MDH port")
        .env("CCFSIM_MDH_PORT")
        .argParser(wholeNumberBetween(1, 65_535))
        .default(6262),
    )
    .addOption(envOption("--signon <id>", "such as 2001 or G123").makeOptionMandatory())
    .addOption(new Option("--encoding <name>", "of the blocks").choices(ENCODINGS).default("ascii"))
    .addOption(envOption("--tls", "use TLS"))
    .option("--ca <file>", "use TLS and trust this certificate (default: the one that serve keeps on this machine)")
    .addOption(functionsOption())
    .option("--timeout <seconds>", "give up on an answer after this long", seconds, 120)
    .option("--test", "flag every record T")
    .option("--date <date>", "MDLS: the first day to read, such as 2026-03-10 (default: today on the host)")
    .addOption(
      new Option("--type <type>", "MDLS: through today, today only or a prior day only").choices(["AD", "OD", "OP"]),
    )
    .option("--start <number>", "MDLS: read again from this message (default: what has not been delivered)", sequence)
    .option("--max <count>", "MDLS: read at most this many", sequence)
    .option("--trace", "print each block decoded, on standard error")
    .option("--json", "print JSON; for MDLS, a line for each message")
    .action(async (name: string, file: string | undefined, flags: MdhFlags) => {
      const { runMdh } = await import("./run-mdh.js");
      process.exitCode = await runMdh(name, file, { ...flags, tls: switchIsOn(command, "tls") });
    });
  withExamples(
    command,
    "CCFSIM_PASSWORD=ALDER1 ccfsim mdh RTP1 examples/rtp5-clean.txt --signon 2001 --trace",
    "CCFSIM_PASSWORD=BIRCH1 ccfsim mdh MDLS --signon 2002",
  );
}
