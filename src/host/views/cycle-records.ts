import type { IsoDate } from "../../calendar/dates.js";
import type { CatalogLayout } from "../../catalog/definitions.js";
import { InputError } from "../../config/input-error.js";
import { type DecodedDetail, decodeDetail } from "../../formats/rows/write-json.js";
import type { OutputRow } from "../../output/producer.js";
import { RecordWriter } from "../../records/record-writer.js";
import { eventOf, type FileLink, keptCycles, type Outlook, subjectOf, walkRows } from "./kept-cycles.js";
import type { Page } from "./story.js";

export interface CycleRequest extends Page {
  /** As in `deposits/DEP1`. */
  event?: string;
  /** Whose records they are. */
  participant?: string;
  cusip?: string;
  /** Of a posting. */
  reference?: string;
}

export interface CycleRecords extends FileLink {
  /** How many records match. */
  total: number;
  /** `for` is absent from a record that everyone gets. */
  records: (DecodedDetail & { for?: string })[];
}

/** The records of a kept file, whoever they are for and whether or not its window has closed. */
export async function recordsOf(
  outlook: Outlook,
  name: string,
  date: IsoDate,
  asked: CycleRequest,
): Promise<CycleRecords> {
  const definition = outlook.catalog.named(name, "output");
  const kept = keptCycles(outlook, [definition]);
  const cycle = kept.find((candidate) => candidate.date === date);
  if (!cycle) {
    const dates = kept.map((other) => other.date);
    const message = `The host has no ${definition.name} of ${date}. Kept: ${dates.join(", ") || "none"}.`;
    throw new InputError(message, "not-found", { kept: dates });
  }
  const rows: OutputRow[] = [];
  let total = 0;
  await walkRows(outlook, cycle, (row) => {
    if (matches(row, asked) && total++ >= asked.offset && rows.length < asked.limit) rows.push(row);
  });
  const { layouts } = definition;
  // Written and read back, so that the values are those of the file's bytes.
  const records = rows.map((row) => {
    const layout = (layouts.find((candidate) => candidate.name === row.layout) ?? layouts[0]) as CatalogLayout;
    const bytes = new RecordWriter(layout).write(row.values, { defaults: { addressee: row.for } });
    return { for: row.for, ...decodeDetail({ text: bytes.toString("latin1"), layout }) };
  });
  return { function: definition.name, date, total, records };
}

function matches(row: OutputRow, { event, participant, cusip, reference }: CycleRequest): boolean {
  if (event && eventOf(row) !== event) return false;
  if (participant && (row.for ?? participant) !== participant) return false;
  const subject = subjectOf(row);
  return (!cusip || subject.cusip === cusip) && (!reference || subject.reference === reference);
}
