import type { JournalEntry } from "../../store/journal-entry.js";
import type { HostCore } from "../core.js";

export interface ActivityCount {
  labels: Pick<JournalEntry, "door" | "kind" | "outcome"> & { function: string };
  entries: number;
  errors: number;
  bytesIn: number;
  bytesOut: number;
}

/** Running totals of the journal, which neither a reset nor its size limit takes back. */
export class Activity {
  private readonly byLabels = new Map<string, ActivityCount>();

  constructor({ events }: HostCore) {
    events.on("journal", (entry) => this.add(entry));
  }

  counts(): ActivityCount[] {
    return [...this.byLabels.values()];
  }

  private add({ door, kind, outcome, function: name, errorCount, bytes }: JournalEntry): void {
    const key = `${door} ${kind} ${outcome} ${name}`;
    const labels = { door, kind, outcome, function: name ?? "" };
    const count = this.byLabels.get(key) ?? { labels, entries: 0, errors: 0, bytesIn: 0, bytesOut: 0 };
    this.byLabels.set(key, count);
    count.entries++;
    count.errors += errorCount;
    count.bytesIn += bytes.request ?? 0;
    count.bytesOut += bytes.reply ?? 0;
  }
}
