import { exactValues } from "../../formats/read-record-file.js";
import { pauseAt } from "../../input/pace.js";
import { Spool } from "../../records/bytes/spool.js";
import { textToBytes } from "../../records/code-page.js";
import { FramingError } from "../../records/splitting/slips.js";
import type { JournalError } from "../../store/journal-entry.js";
import { describeLayout, type LayoutInfo } from "../function-directory.js";
import type { Reading, ReadRecord, ShownLayout } from "./reading.js";
import type { FileFacts, InspectedRecord, PageRequest, RecordPage } from "./record-page.js";

/** What is known of a record beyond its bytes. */
export type Remarks = Partial<Pick<InspectedRecord, "errors" | "counterpart">>;

export interface Annotator {
  /** Called for each record in order. */
  remark(number: number, record: ReadRecord): Remarks | Promise<Remarks>;
  /** Called last, for the errors that no record took. */
  unplaced?(): Promise<JournalError[]>;
}

type Stored = Omit<InspectedRecord, "hex" | "values">;

const TRANSACTION_FAILED = "9ZZZ";
const MOST_RECORDS = 2_000_000;
const RECORDS_PER_WRITE = 500;

/** A file that has been read once, so that any page of it costs the same. The records are spooled. */
export class IndexedFile {
  /** The numbers of the records that have errors, in order. */
  private readonly rejects: number[] = [];
  private readonly spool = new Spool();
  /** Where each record starts, and where the last one ends. */
  private readonly offsets = [0];
  private readonly layouts = new Map<string, ShownLayout>();
  private unplaced: JournalError[] = [];
  /** The first record with an error of its own, rather than one of its transaction's. */
  firstReject: number | undefined;

  private constructor(readonly facts: FileFacts) {}

  static async of({ facts, records }: Reading, annotator?: Annotator): Promise<IndexedFile> {
    const file = new IndexedFile(facts);
    try {
      await file.fill(records, annotator);
      file.unplaced = (await annotator?.unplaced?.()) ?? [];
      return file;
    } catch (error) {
      file.release();
      throw error;
    }
  }

  get total(): number {
    return this.offsets.length - 1;
  }

  page({ from, limit, only }: PageRequest): RecordPage {
    const { rejects, total, facts } = this;
    const numbers = only
      ? rejects.filter((number) => number >= from).slice(0, limit)
      : Array.from({ length: Math.min(limit, total - from + 1) }, (_, index) => from + index);
    const records = numbers.map((number) => this.record(number));
    const used = [...this.layouts.values()].filter(({ name }) => records.some(({ layout }) => layout === name));
    return {
      ...facts,
      total,
      errors: this.unplaced,
      rejected: rejects.length,
      previousReject: rejects.findLast((number) => number < from),
      nextReject: rejects.find((number) => number > (numbers.at(-1) ?? total)),
      layouts: used.map(describe),
      records,
    };
  }

  release(): void {
    this.spool.release();
  }

  private async fill(records: Iterable<ReadRecord>, annotator: Annotator | undefined): Promise<void> {
    const unwritten: string[] = [];
    const write = (): void => this.spool.append(Buffer.from(unwritten.splice(0).join("")));
    try {
      for (const record of records) {
        const number = this.total + 1;
        if (number > MOST_RECORDS) {
          this.facts.problem = `Only the first ${MOST_RECORDS} records can be shown.`;
          break;
        }
        const { text, shown } = record;
        const { errors = record.errors ?? [], counterpart } = (await annotator?.remark(number, record)) ?? {};
        if (shown) this.layouts.set(shown.name, shown);
        if (errors.length > 0) this.rejects.push(number);
        if (errors.some(({ errorCode }) => errorCode !== TRANSACTION_FAILED)) this.firstReject ??= number;
        const json = JSON.stringify({
          number,
          layout: shown?.name ?? null,
          text,
          errors,
          counterpart,
        } satisfies Stored);
        this.offsets.push((this.offsets.at(-1) ?? 0) + Buffer.byteLength(json));
        if (unwritten.push(json) >= RECORDS_PER_WRITE) write();
        await pauseAt(number);
      }
    } catch (error) {
      if (!(error instanceof FramingError)) throw error;
      this.facts.problem = `Record ${error.record} cannot be read: ${error.reason}`;
    }
    write();
  }

  private record(number: number): InspectedRecord {
    const [start = 0, end = 0] = this.offsets.slice(number - 1, number + 1);
    const stored: Stored = JSON.parse(this.spool.read(start, end - start).toString());
    const { encoding } = this.facts;
    const { layout } = this.layouts.get(stored.layout ?? "") ?? {};
    const hex = textToBytes(stored.text.replace(/[\u0100-\uffff]/g, "?"), encoding).toString("hex");
    return { ...stored, hex, values: layout ? exactValues({ text: stored.text, layout }, encoding) : {} };
  }
}

function describe({ name, layout, appended = [] }: ShownLayout): LayoutInfo {
  const own = describeLayout(layout);
  return { ...own, name, fields: [...own.fields, ...appended] };
}
