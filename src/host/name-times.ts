import { type Instant, toEastern } from "../calendar/eastern.js";
import type { Sql } from "../store/sql.js";
import { NameTimeTable } from "../store/tables/name-time-table.js";

const SECOND = 1000;
const MOST_REMEMBERED = 20_000;

const wholeSecond = (at: Instant): Instant => at - (at % SECOND);

/**
 * The times that SFTP shows. Mirrors tell files apart by size and whole seconds, and the clock may be frozen, so what
 * is new under a name is made later than what was there. Use it inside a transaction.
 */
export class NameTimes {
  private readonly table: NameTimeTable;
  /** These outlast a reset, as a client's mirror does. */
  private readonly remembered = new Map<string, Instant>();

  constructor(sql: Sql) {
    this.table = new NameTimeTable(sql);
  }

  /** The time of a file that takes this path now. */
  ofNew(signon: string, path: string, now: Instant): Instant {
    this.table.removeUnversionedBefore(wholeSecond(now));
    return this.next(signon, path, now, "");
  }

  /** The time of a file that is made on demand. It changes only when `version` does. */
  ofVersion(signon: string, path: string, earliest: Instant, version: string): Instant {
    const shown = this.table.find(signon, path);
    return shown?.version === version ? shown.at : this.next(signon, path, earliest, version);
  }

  /** The next file at this path is new, even if it is the same as the last. */
  renew(signon: string, path: string): void {
    const shown = this.table.find(signon, path);
    if (shown) this.table.put(signon, path, { ...shown, version: "" });
  }

  private next(signon: string, path: string, earliest: Instant, version: string): Instant {
    const key = `${signon} ${path}`;
    const stored = this.table.find(signon, path)?.at ?? 0;
    const remembered = this.remembered.get(key) ?? 0;
    // After a reset to an earlier day, a file must not carry a date that is still to come.
    const counts = remembered > stored && toEastern(remembered).date === toEastern(earliest).date;
    const at = Math.max(earliest, wholeSecond(counts ? remembered : stored) + SECOND);
    this.table.put(signon, path, { at, version });
    this.remembered.delete(key);
    this.remembered.set(key, at);
    const [oldest = ""] = this.remembered.keys();
    if (this.remembered.size > MOST_REMEMBERED) this.remembered.delete(oldest);
    return at;
  }
}
