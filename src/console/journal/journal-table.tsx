import type { VNode } from "preact";
import type { JournalEntry, Outcome } from "../../store/journal-entry.js";
import { leadingError } from "../errors.js";
import { eventHref } from "../events/event-href.js";
import { counted, shortDate, timeOf } from "../format.js";
import { OutcomeBadge } from "../parts/badge.js";
import { href } from "../route.js";

const WORST_FIRST: Outcome[] = ["refused", "rejected", "aborted", "partial", "fired", "accepted", "sent"];

type Line = Pick<JournalEntry, "id" | "at" | "kind" | "door" | "signon" | "function" | "outcome" | "summary"> & {
  link: string;
  note?: string;
};

function entryLine(entry: JournalEntry): Line {
  const warnings = entry.warnings.length > 0 ? counted(entry.warnings.length, "warning") : undefined;
  const cause = entry.outcome === "refused" ? undefined : leadingError(entry.errors)?.text;
  const note = [entry.name, cause, warnings].filter(Boolean).join(" · ");
  const { collection, key } = entry.details;
  const link = entry.kind === "event" ? eventHref(String(collection), String(key)) : href(`inspector/${entry.id}`);
  return { ...entry, link, note };
}

/** One line stands for all the blocks of a connection. They are newest first. */
function conversationLine(entries: JournalEntry[]): Line {
  const newest = entries[0] as JournalEntry;
  const [worst = newest] = WORST_FIRST.flatMap((outcome) => entries.findLast((e) => e.outcome === outcome) ?? []);
  const blocks = entries.filter(({ kind }) => kind === "block").length;
  return {
    ...newest,
    signon: entries.find(({ signon }) => signon)?.signon ?? null,
    function: [...new Set(entries.toReversed().flatMap((entry) => entry.function ?? []))].join(" "),
    outcome: worst.outcome,
    summary: `Conversation ${newest.details.connection}, ${counted(blocks, "block")}`,
    note: (["accepted", "sent"].includes(worst.outcome) ? newest : worst).summary,
    link: href(`journal/${newest.id}`),
  };
}

function linesOf(entries: JournalEntry[]): [key: string, line: Line][] {
  const groups = new Map<string, JournalEntry[]>();
  for (const entry of entries.toReversed()) {
    const { connection } = entry.details;
    const key = entry.door === "mdh" && connection !== undefined ? `mdh ${connection}` : String(entry.id);
    groups.set(key, [...(groups.get(key) ?? []), entry]);
  }
  return [...groups].map(([key, group]) => [
    key,
    key.startsWith("mdh") ? conversationLine(group) : entryLine(group[0] as JournalEntry),
  ]);
}

export function JournalTable({ entries }: { entries: JournalEntry[] }): VNode {
  return (
    <table class="journal" aria-label="Entries, newest first">
      <thead>
        <tr>
          <th>Time</th>
          <th>Door</th>
          <th>Signon</th>
          <th>Function</th>
          <th>Outcome</th>
          <th>What happened</th>
        </tr>
      </thead>
      <tbody>
        {linesOf(entries).map(([key, line]) => (
          <tr key={key}>
            <td class="figures">
              <span class="muted">{shortDate(line.at)}</span> {timeOf(line.at)}
            </td>
            <td>{line.door === "clock" ? "Clock" : line.door.toUpperCase()}</td>
            <td class="mono">{line.signon}</td>
            <td class="mono">{line.function}</td>
            <td>
              <OutcomeBadge outcome={line.outcome} kind={line.kind} />
            </td>
            <td>
              <a href={line.link}>{line.summary}</a>
              {line.note && <p class="muted">{line.note}</p>}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
