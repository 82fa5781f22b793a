import { type Command, Option } from "commander";
import { DOORS, ENTRY_KINDS, type JournalEntry, type JournalFilter, OUTCOMES } from "../../store/journal-entry.js";
import { type ControlFlags, controlClient, withControlOptions } from "../options/control-options.js";
import { wholeNumberBetween, withExamples } from "../options/options.js";
import { errorLines } from "../reports/error-lines.js";
import { printAnswer, printNotice } from "../reports/print.js";

const MOST_SHOWN = 20;

export function addJournalCommand(program: Command): void {
  const command = program
    .command("journal")
    .description("list what happened at a running host's doors")
    .option("--function <name>", "only this function")
    .option("--signon <id>", "only this signon")
    .addOption(new Option("--door <door>", "only this door").choices(DOORS))
    .addOption(new Option("--kind <kind>", "only this kind of entry").choices(ENTRY_KINDS))
    .addOption(new Option("--outcome <outcome>", "only this outcome").choices(OUTCOMES))
    .option("--after <id>", "only entries with a higher ID", wholeNumberBetween(0, Number.MAX_SAFE_INTEGER))
    .option("--last <n>", "only the newest so many", wholeNumberBetween(1, 20_000))
    .option("-f, --follow", "keep printing entries as they come");
  withExamples(
    withControlOptions(command),
    "ccfsim journal --last 5",
    "ccfsim journal --follow --function RTP5 --json",
  );
  command.action(async (flags: ControlFlags & JournalFilter & { follow?: boolean }) => {
    const [client, { followJournal, readJournal }] = await Promise.all([
      controlClient(flags),
      import("../../client/control/read-journal.js"),
    ]);
    const { signon, door, kind, outcome, after, last } = flags;
    const filter = { function: flags.function, signon, door, kind, outcome, after, last };
    const entries = (flags.follow ? followJournal : readJournal)(client, filter);
    let none = true;
    for await (const entry of entries) {
      none = false;
      await printAnswer(entry, flags.json, linesOf(entry));
    }
    if (none && !flags.json) printNotice("No journal entry matches.");
  });
}

function linesOf(entry: JournalEntry): string[] {
  const { id, at, door, signon, outcome, summary, errors, errorCount, effects, warnings } = entry;
  const columns = [
    `#${id}`.padEnd(4),
    at,
    door.padEnd(4),
    (signon ?? "-").padEnd(8),
    (entry.function ?? "-").padEnd(6),
  ];
  const under = [
    ...warnings.map((warning) => `warning: ${warning}`),
    ...effects.slice(0, MOST_SHOWN).map(({ record, text }) => `record ${record}: ${text}`),
    ...(effects.length > MOST_SHOWN ? ["and more effects"] : []),
    ...errors.slice(0, MOST_SHOWN).flatMap((error) => errorLines(error, "brief")),
    ...(errorCount > MOST_SHOWN ? [`and ${errorCount - MOST_SHOWN} more errors`] : []),
  ];
  return [[...columns, outcome.padEnd(8), summary].join("  "), ...under.map((line) => `      ${line}`)];
}
