import type { JournalCheck } from "../../scenario/checks.js";
import type { JournalEntry, JournalError } from "../../store/journal-entry.js";
import type { Viewpoint } from "../checked-host.js";
import { equals, within } from "../condition.js";
import type { Search } from "../search.js";

const PLAIN_KEYS = ["function", "signon", "door", "kind", "outcome", "code", "name"] as const;
const ERRORS_PER_PAGE = 20_000;

type Entry = JournalEntry & { errorCodes: string[] };

export function journalSearch(check: JournalCheck, viewpoint: Viewpoint): Search<Entry> {
  return {
    noun: ["journal entry", "journal entries"],
    conditions: [
      ...PLAIN_KEYS.flatMap((key) => equals([key], check[key], (entry: Entry) => entry[key])),
      ...equals(["error"], check.error, (entry: Entry) => entry.errorCodes),
      ...Object.entries(check.details).flatMap(([key, wanted]) =>
        equals(["details", key], wanted, (entry: Entry) => entry.details[key]),
      ),
      ...within(check, (entry: Entry) => entry.at),
    ],
    async scan(visit) {
      for (const entry of await entriesSeenFrom(viewpoint)) {
        const errorCodes = check.error === undefined ? [] : await errorCodesOf(entry, viewpoint);
        visit({ ...entry, errorCodes }, entry.id);
      }
    },
    label: ({ id, function: name, kind, summary }) => `entry ${id}, ${name ? `${name} ` : ""}${kind}: ${summary}`,
  };
}

export function entriesSeenFrom({ host, after }: Viewpoint): Promise<JournalEntry[]> {
  return host.journal.list({ after, limit: host.limits.journalEntries });
}

/** An entry holds only its first errors. */
async function errorCodesOf({ id, errors, errorCount }: JournalEntry, { host }: Viewpoint): Promise<string[]> {
  const codes = new Set<string>();
  let page: JournalError[] = errors;
  for (let offset = 0; page.length > 0; ) {
    for (const { fieldCode, errorCode } of page) codes.add(fieldCode + errorCode);
    offset += page.length;
    page = offset < errorCount ? await host.journal.errors(id, { offset, limit: ERRORS_PER_PAGE }) : [];
  }
  return [...codes];
}
