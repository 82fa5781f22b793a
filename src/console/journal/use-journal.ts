import { useContext, useEffect, useMemo, useState } from "preact/hooks";
import type { JournalEntry } from "../../store/journal-entry.js";
import { get, type Query, withQuery } from "../api.js";
import { HostContext, type Loaded } from "../hooks.js";

const PAGE = 200;
const MOST_KEPT = 1000;

/** The newest entries that match. After the first page it asks only for what is new. */
class JournalFeed {
  loaded: Loaded<JournalEntry[]> = {};
  hasOlder = false;
  private queue = Promise.resolve();

  constructor(private readonly filter: Query) {}

  newer(): Promise<void> {
    return this.extend(async (known) => {
      const fresh = await this.page({ after: known.at(-1)?.id });
      const all = fresh.length === PAGE ? fresh : [...known, ...fresh];
      const kept = all.slice(-Math.max(MOST_KEPT, known.length));
      this.hasOlder ||= fresh.length === PAGE || kept.length < all.length;
      return kept;
    });
  }

  older(): Promise<void> {
    return this.extend(async (known) => {
      const earlier = await this.page({ before: known[0]?.id });
      this.hasOlder = earlier.length === PAGE;
      return [...earlier, ...known];
    });
  }

  private async page(range: Query): Promise<JournalEntry[]> {
    const path = withQuery("api/journal", { ...this.filter, ...range, last: PAGE });
    return (await get<{ entries: JournalEntry[] }>(path)).entries;
  }

  private extend(change: (known: JournalEntry[]) => Promise<JournalEntry[]>): Promise<void> {
    this.queue = this.queue.then(async () => {
      this.loaded = await change(this.loaded.data ?? []).then(
        (data) => ({ data }),
        (error: Error) => ({ error }),
      );
    });
    return this.queue;
  }
}

export function useJournal(filter: Query): { loaded: Loaded<JournalEntry[]>; showOlder?(): void } {
  const { epoch, revision } = useContext(HostContext);
  const feed = useMemo(() => new JournalFeed(filter), [JSON.stringify(filter), epoch]);
  const [, setShown] = useState(feed.loaded);
  const show = (): void => setShown(feed.loaded);
  useEffect(() => void feed.newer().then(show), [feed, revision]);
  return { loaded: feed.loaded, showOlder: feed.hasOlder ? () => void feed.older().then(show) : undefined };
}
