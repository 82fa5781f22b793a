import type { Amount, Checks } from "../scenario/checks.js";
import type { Viewpoint } from "./checked-host.js";
import { describeCondition, within } from "./condition.js";
import { type Mismatch, runSearch, type Search } from "./search.js";
import { fileSearch } from "./searches/file-search.js";
import { journalSearch } from "./searches/journal-search.js";
import { sentSearch } from "./searches/sent-search.js";
import { stateSearch } from "./searches/state-search.js";

/** Each way in which the host is not as the checks want it. */
export async function findMismatches(checks: Checks, viewpoint: Viewpoint): Promise<Mismatch[]> {
  const mismatches: Mismatch[] = [];

  /** Checks with the same `sequenceOf` are ordered among themselves. */
  async function runAll<Check extends Amount, Item>(
    key: keyof Checks,
    list: Check[] | undefined,
    searchFor: (check: Check, viewpoint: Viewpoint) => Search<Item>,
    sequenceOf?: (check: Check) => string,
  ): Promise<void> {
    const reached = new Map<string | undefined, number>();
    for (const [i, check] of (list ?? []).entries()) {
      const sequence = checks.inOrder ? sequenceOf?.(check) : undefined;
      const { mismatch, place } = await runSearch(searchFor(check, viewpoint), check, reached.get(sequence));
      if (sequence !== undefined && place !== undefined) reached.set(sequence, place);
      if (mismatch) mismatches.push({ ...mismatch, path: [key, i, ...mismatch.path] });
    }
  }

  await runAll("state", checks.state, stateSearch);
  await runAll("journal", checks.journal, journalSearch, () => "journal");
  await runAll("sent", checks.sent, sentSearch, () => "sent");
  await runAll("file", checks.file, fileSearch, (check) => `${check.function} ${check.signon ?? viewpoint.signon}`);

  const { now } = viewpoint.host.clock.read();
  for (const condition of within(checks.clock ?? {}, (time: string) => time)) {
    if (condition.holds(now)) continue;
    const message = `Expected a time ${describeCondition(condition)}, and the clock says ${now}.`;
    mismatches.push({ path: ["clock", ...condition.path], message, findings: [] });
  }
  return mismatches;
}
