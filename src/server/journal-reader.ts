import type { ErrorPage, Journal } from "../host/journal/journal.js";
import { takeAll } from "../records/bytes/byte-source.js";
import type { JournalEntry, JournalError, JournalFilter } from "../store/journal-entry.js";

/** The journal as the library shows it: read-only, with bytes as Buffers. */
export class JournalReader {
  constructor(private readonly journal: Pick<Journal, "list" | "entry" | "errors" | "bytes">) {}

  /** Oldest first. */
  list(filter: JournalFilter = {}): Promise<JournalEntry[]> {
    return this.journal.list(filter);
  }

  /** The first entry that matches, as soon as there is one. Throws after `seconds`. */
  async waitFor(filter: JournalFilter = {}, { seconds = 10 }: { seconds?: number } = {}): Promise<JournalEntry> {
    const [entry] = await this.journal.list({ ...filter, limit: 1, wait: seconds });
    if (entry) return entry;
    const latest = (await this.journal.list({ last: 3 })).map(
      ({ door, outcome, summary }) => `\n  ${door} ${outcome}: ${summary}`,
    );
    const instead = latest.length > 0 ? `The latest entries:${latest.join("")}` : "The journal is empty.";
    throw new Error(`No journal entry matched ${JSON.stringify(filter)} within ${seconds} s. ${instead}`);
  }

  entry(id: number): Promise<JournalEntry> {
    return this.journal.entry(id);
  }

  errors(id: number, page?: ErrorPage): Promise<JournalError[]> {
    return this.journal.errors(id, page);
  }

  /** What was received or sent, with passwords masked. */
  async bytes(id: number, part: "request" | "reply"): Promise<Buffer> {
    return takeAll(await this.journal.bytes(id, part));
  }
}
