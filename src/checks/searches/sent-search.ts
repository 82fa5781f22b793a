import { createHash } from "node:crypto";
import type { InspectedRecord } from "../../host/inspection/record-page.js";
import type { SentCheck } from "../../scenario/checks.js";
import type { JournalEntry } from "../../store/journal-entry.js";
import type { CheckedHost, Viewpoint } from "../checked-host.js";
import { equals, whereConditions } from "../condition.js";
import type { Search } from "../search.js";
import { entriesSeenFrom } from "./journal-search.js";

interface SentDetail {
  entry: JournalEntry;
  record: InspectedRecord;
  outcome: SentCheck["outcome"];
  /** The earlier entry in which the same detail was accepted. */
  repeats: number | undefined;
}

const RECORDS_PER_PAGE = 1000;
const PLACES_PER_ENTRY = 2 ** 24;

/** A function's file name, such as RTP5, takes in what came over MDH too. Its MDH name takes only that. */
export function sentSearch(check: SentCheck, viewpoint: Viewpoint): Search<SentDetail> {
  const { host } = viewpoint;
  const definition = host.catalog.findByMdhName(check.function) ?? host.catalog.named(check.function, "input");
  const names = [check.function, definition.mdhName];
  const layouts = definition.layouts.map(({ name }) => name);
  return {
    noun: [`sent ${check.function} detail`, `sent ${check.function} details`],
    conditions: [
      ...whereConditions(check.where, ({ record }: SentDetail) => record.values),
      ...equals(["layout"], check.layout, ({ record }: SentDetail) => record.layout),
      ...equals(["signon"], check.signon, ({ entry }: SentDetail) => entry.signon),
      ...equals(["outcome"], check.outcome, ({ outcome }: SentDetail) => outcome),
      ...equals(["repeated"], check.repeated, ({ repeats }: SentDetail) => repeats !== undefined),
    ],
    async scan(visit) {
      const acceptedIn = new Map<string, number>();
      for (const entry of await entriesSeenFrom(viewpoint)) {
        if (!entry.bytes.request || !names.includes(entry.function ?? "")) continue;
        for await (const record of recordsOf(entry, host)) {
          if (!layouts.includes(record.layout ?? "")) continue;
          const outcome = outcomeOf(record, entry);
          const key = check.repeated === undefined ? "" : identityOf(record);
          const first = acceptedIn.get(key);
          if (key && outcome === "accepted" && first === undefined) acceptedIn.set(key, entry.id);
          const repeats = first === entry.id ? undefined : first;
          visit({ entry, record, outcome, repeats }, entry.id * PLACES_PER_ENTRY + record.number);
        }
      }
    },
    label: ({ entry, record, repeats }) =>
      `record ${record.number} of entry ${entry.id}${repeats ? `, which was already accepted in entry ${repeats}` : ""}`,
  };
}

function outcomeOf({ errors }: InspectedRecord, { outcome }: JournalEntry): SentCheck["outcome"] {
  if (outcome === "partial") return errors.length === 0 ? "accepted" : "rejected";
  return outcome === "accepted" || outcome === "rejected" ? outcome : "refused";
}

async function* recordsOf({ id }: JournalEntry, host: CheckedHost): AsyncGenerator<InspectedRecord> {
  const inspections = await host.inspections();
  for (let from = 1, total = 1; from <= total; from += RECORDS_PER_PAGE) {
    const page = await inspections.ofEntry(id, "request", { from, limit: RECORDS_PER_PAGE });
    total = page.total;
    yield* page.records;
  }
}

/** Without the user's reference, which a program may well make anew each time that it sends. */
function identityOf({ values }: InspectedRecord): string {
  return createHash("sha1")
    .update(JSON.stringify({ ...values, userReference: undefined }))
    .digest("base64");
}
