import type { FunctionDefinition } from "../catalog/definitions.js";
import { maskPasswordRecord } from "../formats/transmissions/mask-passwords.js";
import type { ReplyWriter } from "../formats/transmissions/reply-writer.js";
import { Totals } from "../formats/transmissions/totals.js";
import type { Upload, UploadRecord } from "../formats/transmissions/upload.js";
import type { Findings } from "./findings.js";
import { hasRecordType } from "./header-edits.js";
import { InputRecord } from "./input-record.js";
import { pauseAt } from "./pace.js";
import { RecordEditor } from "./record-editor.js";
import type { Arrival, EditContext, Transaction } from "./rules.js";
import { editTrailer } from "./trailer-edits.js";

export type ResponseCode = "" | "X" | "P" | "T" | "E";

export interface Edited {
  code: ResponseCode;
  /** The trailer counts among the records. */
  valid: Totals;
  invalid: Totals;
  acceptedDetails: number;
}

export interface EditJob {
  upload: Upload;
  definition: FunctionDefinition;
  context: Arrival | EditContext;
  trailer: UploadRecord | undefined;
  pastCutoff: boolean;
  reply: ReplyWriter;
  findings: Findings;
  /** Sees each detail before the function's own edits, and may reject it. */
  inspect?(record: InputRecord): void;
}

const MOST_REJECTS_IN_A_ROW = 100;

/** Edits the records of a transmission that was let in, writing the rejects to the reply. */
export async function editDetails(job: EditJob): Promise<Edited> {
  const { trailer, context, findings } = job;
  const editor = new RecordEditor(job.definition, context.catalog);
  const host = "store" in context ? context : undefined;
  if (host && job.pastCutoff) {
    const cutoff = host.schedules.timetable.cutoffTime(job.definition.name, host.today);
    return rejectAll(job, "P", (detail) => returnLate(job, editor, detail, cutoff));
  }
  if (!trailer) return rejectAll(job, "T");

  const undo = host?.store.savepoint();
  const tally = new Tally(job, editor);
  for (const { text, number } of detailsOf(job)) {
    const record = editor.read(text, number, context);
    job.inspect?.(record);
    if (!editor.sequence(record).every((transaction) => tally.settle(transaction))) break;
    const pause = pauseAt(number);
    if (pause) await pause;
  }
  const stopped = tally.tooManyRejects || !editor.finish().every((transaction) => tally.settle(transaction));
  if (host) editor.undoTestRecords(host);
  if (stopped) {
    undo?.();
    findings.effects.length = 0;
    return rejectAll(job, "E");
  }

  const { valid, invalid } = tally;
  const acceptedDetails = valid.records;
  const { errors } = editTrailer(trailer, valid.plus(invalid).onWire(), context, editor.book);
  (errors.length > 0 ? invalid : valid).records++;
  if (errors.length > 0) {
    const distinct = new Map(errors.map((error) => [error.fieldCode + error.errorCode, error]));
    job.reply.addReject(trailer.text, job.upload.width, [...distinct.values()]);
    findings.addErrors(errors);
  }
  return { code: invalid.records > 0 ? "X" : "", valid, invalid, acceptedDetails };
}

function* detailsOf({ upload, trailer, definition }: EditJob): Generator<UploadRecord> {
  const { recordLength } = definition;
  for (const record of upload.records()) {
    if (record.number === 1 || record.number === trailer?.number) continue;
    if (record.kind === "detail" && hasRecordType(definition, record.text.slice(2, 8))) yield record;
    else yield { ...record, text: maskPasswordRecord(record.text).slice(0, recordLength).padEnd(recordLength) };
  }
}

async function rejectAll(job: EditJob, code: ResponseCode, each?: (detail: UploadRecord) => void): Promise<Edited> {
  const invalid = new Totals(job.definition, job.context.encoding);
  for (const detail of detailsOf(job)) {
    invalid.addDetail(detail.text);
    each?.(detail);
    const pause = pauseAt(detail.number);
    if (pause) await pause;
  }
  if (job.trailer) invalid.records++;
  return { code, valid: new Totals(job.definition, job.context.encoding), invalid, acceptedDetails: 0 };
}

function returnLate(
  { context, reply, findings }: EditJob,
  { book }: RecordEditor,
  { number, text }: UploadRecord,
  cutoff: string,
): void {
  const record = new InputRecord(number, text, context.catalog.codec("icm.header").layout, context.encoding, book);
  record.rejectWhole("pastCutoff", `it arrived at ${context.time}, and the cutoff was ${cutoff}`);
  reply.addReject(text, text.length, record.errors);
  findings.addErrors(record.errors);
}

/** Settles transactions one by one, and keeps count of how they came out. */
class Tally {
  readonly valid: Totals;
  readonly invalid: Totals;
  private rejectsInARow = 0;

  constructor(
    private readonly job: EditJob,
    private readonly editor: RecordEditor,
  ) {
    this.valid = new Totals(job.definition, job.context.encoding);
    this.invalid = new Totals(job.definition, job.context.encoding);
  }

  get tooManyRejects(): boolean {
    return this.rejectsInARow > MOST_REJECTS_IN_A_ROW;
  }

  /** False when the transmission must stop. */
  settle(transaction: Transaction): boolean {
    const { reply, findings, context } = this.job;
    const { accepted, effect } = this.editor.settle(transaction, context);
    if (effect) findings.addEffect(effect);
    for (const record of transaction) {
      for (const warning of record.warnings) findings.warnings.add(warning, record.number);
      (accepted ? this.valid : this.invalid).addDetail(record.text);
      if (accepted) {
        this.rejectsInARow = 0;
        continue;
      }
      if (record.errors.length > 0) this.rejectsInARow++;
      else record.rejectWhole("transactionFailed");
      reply.addReject(record.text, record.text.length, record.errors);
      findings.addErrors(record.errors);
      if (this.tooManyRejects) return false;
    }
    return true;
  }
}
