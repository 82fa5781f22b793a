import type { JournalEntry, JournalFilter } from "../../store/journal-entry.js";
import type { ControlClient } from "./control-client.js";

const PAGE = 1000;
// A reset starts the IDs again, which a waiting request cannot see, so the wait is short.
const WAIT_SECONDS = 1;

async function page(client: ControlClient, query: JournalFilter & { wait?: number }): Promise<JournalEntry[]> {
  const given = Object.entries(query).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, String(value)] as [string, string]],
  );
  return (await client.call<{ entries: JournalEntry[] }>("GET", `api/journal?${new URLSearchParams(given)}`)).entries;
}

/** Every entry that matches, oldest first, however many pages that takes. */
export async function* readJournal(client: ControlClient, filter: JournalFilter): AsyncGenerator<JournalEntry> {
  for (let { after } = filter; ; ) {
    const entries = await page(client, { ...filter, after, limit: PAGE });
    yield* entries;
    if (entries.length < PAGE || filter.last !== undefined) return;
    after = entries.at(-1)?.id;
  }
}

/** The same, and then each new entry until the host stops. */
export async function* followJournal(
  client: ControlClient,
  filter: JournalFilter,
  onRestart: () => void,
): AsyncGenerator<JournalEntry> {
  let { generation } = await client.health();
  let { after } = filter;
  for await (const entry of readJournal(client, filter)) {
    after = entry.id;
    yield entry;
  }
  for (;;) {
    const entries = await page(client, { ...filter, after, last: undefined, limit: PAGE, wait: WAIT_SECONDS });
    const health = await client.health();
    if (health.generation === generation) {
      yield* entries;
      after = entries.at(-1)?.id ?? after;
    } else {
      [generation, after] = [health.generation, 0];
      onRestart();
    }
  }
}
