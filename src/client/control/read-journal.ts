import type { JournalEntry, JournalFilter } from "../../store/journal-entry.js";
import type { ControlClient } from "./control-client.js";
import { withQuery } from "./with-query.js";

const PAGE = 1000;
const WAIT_SECONDS = 25;

export async function journalPage(
  client: ControlClient,
  query: JournalFilter & { wait?: number },
): Promise<JournalEntry[]> {
  const path = withQuery("api/journal", query);
  const seconds = client.timeoutSeconds + (query.wait ?? 0);
  return (await client.call<{ entries: JournalEntry[] }>("GET", path, undefined, seconds)).entries;
}

/** Every entry that matches, oldest first, however many pages that takes. */
export async function* readJournal(client: ControlClient, filter: JournalFilter): AsyncGenerator<JournalEntry> {
  for (let { after } = filter; ; ) {
    const entries = await journalPage(client, { ...filter, after, limit: filter.last ?? PAGE });
    yield* entries;
    if (entries.length < PAGE || filter.last !== undefined) return;
    after = entries.at(-1)?.id;
  }
}

/** The same, and then each new entry until the host stops. IDs go on rising through a reset. */
export async function* followJournal(client: ControlClient, filter: JournalFilter): AsyncGenerator<JournalEntry> {
  let { after } = filter;
  let entries: AsyncIterable<JournalEntry> | JournalEntry[] = readJournal(client, filter);
  for (;;) {
    for await (const entry of entries) {
      after = entry.id;
      yield entry;
    }
    entries = await journalPage(client, { ...filter, after, last: undefined, limit: PAGE, wait: WAIT_SECONDS });
  }
}
