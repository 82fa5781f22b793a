import { toEastern } from "../../calendar/eastern.js";
import { dtfpart } from "../../output/producers/dtfpart.js";
import type { Posting, TimedPosting } from "../../store/tables/posting-table.js";
import { cutOf, type FileLink, keptCycles, linkTo, type Outlook, subjectOf, walkRows } from "./kept-cycles.js";

export interface ShownPosting extends Posting {
  at: string;
  /** The file of activity that has it, once that has opened. */
  file?: FileLink;
}

type Identity = Partial<Pick<Posting, "participant" | "cusip" | "reference" | "dropped">>;

const identityOf = ({ participant, cusip, reference, dropped = false }: Identity): string =>
  [participant, cusip, reference, dropped].join("\t");

/** Finds each posting in the first file of activity that was cut after it and has its record. */
export async function withFiles<Given extends TimedPosting>(
  outlook: Outlook,
  postings: readonly Given[],
): Promise<(Omit<Given, "at"> & ShownPosting)[]> {
  const activity = outlook.catalog.inDirection("output").filter(({ name, coded }) => coded && name in dtfpart);
  const files = new Map<TimedPosting, FileLink>();
  for (const cycle of keptCycles(outlook, activity)) {
    const cut = cutOf(outlook, cycle);
    const waiting = postings.filter((posting) => posting.at < cut && !files.has(posting));
    const unseen = new Set(waiting.map(identityOf));
    if (unseen.size === 0) continue;
    await walkRows(outlook, cycle, (row) => {
      const dropped = (row.values as { status?: string }).status === "D";
      unseen.delete(identityOf({ ...subjectOf(row), participant: row.for, dropped }));
      return unseen.size > 0;
    });
    for (const posting of waiting) if (!unseen.has(identityOf(posting))) files.set(posting, linkTo(cycle));
  }
  return postings.map((posting) => ({ ...posting, at: toEastern(posting.at).iso, file: files.get(posting) }));
}
