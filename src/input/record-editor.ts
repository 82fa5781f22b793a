import type { Catalog } from "../catalog/catalog.js";
import { type CatalogLayout, type FunctionDefinition, HEADER_LENGTH } from "../catalog/definitions.js";
import { type ErrorBook, errorBook } from "../catalog/error-book.js";
import type { IcmHeader } from "../catalog/record-types.generated.js";
import { type Field, fieldNamed, fieldText, layoutOf, trimBlanks } from "../records/layout.js";
import { RecordReader } from "../records/record-reader.js";
import type { JournalEffect } from "../store/journal-entry.js";
import { SCENARIO_OPTIONS } from "../store/scenario-options.js";
import { rulesOf } from "./coded-rules.js";
import { editsOf, type FieldEdits, runDeclaredEdits } from "./declared-edits.js";
import { editAddresseeAgainstState, editAddresseeForm, type HeaderRecord, rejectRecordType } from "./header-edits.js";
import { InputRecord } from "./input-record.js";
import { Rehearsal } from "./rehearsal.js";
import type { Arrival, EditContext, InputRules, Sequencer, Transaction } from "./rules.js";

export interface Verdict {
  records: Transaction;
  accepted: boolean;
  /** Absent for a rejected transaction, and for one that was only a test. */
  effect?: JournalEffect;
}

/**
 * Edits and applies one function's records, in order, whichever door they came through. Give each record to `read` and
 * `sequence`, and each transaction that comes out to `settle`, and end with `undoTestRecords`. With a bare `Arrival`,
 * state is neither read nor changed.
 */
export class RecordEditor {
  readonly book: ErrorBook;
  private readonly rules: InputRules | undefined;
  private readonly sequencer: Sequencer | undefined;
  private readonly header: CatalogLayout;
  private readonly recordTypeField: Field;
  private readonly layoutsByType = new Map<string | undefined, CatalogLayout[]>();
  /** A layout can have a suffix and a version of its own. */
  private readonly headerEdits = new Map<CatalogLayout, FieldEdits[]>();
  private readonly bodyEdits = new Map<CatalogLayout, FieldEdits[]>();
  private readonly readers = new Map<CatalogLayout, RecordReader>();
  private rehearsal: Rehearsal | undefined;

  constructor(
    readonly definition: FunctionDefinition,
    catalog: Catalog,
  ) {
    this.book = errorBook(catalog.errorsOf(definition));
    this.rules = rulesOf(definition);
    this.sequencer = this.rules?.sequencer?.();
    this.header = catalog.codec("icm.header").layout;
    this.recordTypeField = fieldNamed(this.header, "recordType");
    this.headerEdits.set(this.header, editsOf(this.header.fields));
    for (const layout of definition.layouts) {
      this.layoutsByType.set(layout.recordType, [...(this.layoutsByType.get(layout.recordType) ?? []), layout]);
      this.headerEdits.set(layout, editsOf(layout.fields.filter(({ position }) => position <= HEADER_LENGTH)));
      this.bodyEdits.set(layout, editsOf(layout.fields.filter(({ position }) => position > HEADER_LENGTH)));
    }
  }

  /** Whether a transaction can have several records. */
  get hasSequence(): boolean {
    return this.sequencer !== undefined;
  }

  /** Decodes a record of the function's length and edits its header. */
  read(text: string, number: number, context: Arrival | EditContext): InputRecord {
    const recordType = trimBlanks(fieldText(text, this.recordTypeField));
    const layout = layoutOf(text, this.layoutsByType.get(recordType) ?? [], context.encoding) ?? this.header;
    if (!this.readers.has(layout)) this.readers.set(layout, new RecordReader(layout, context.encoding));
    const reader = this.readers.get(layout);
    const record = new InputRecord<IcmHeader>(number, text, layout, context.encoding, this.book, reader);
    runDeclaredEdits(record, this.headerEdits.get(layout) ?? [], context);
    if (layout === this.header) rejectRecordType(record, this.definition, context.catalog);
    editAddresseeForm(record);
    if ("store" in context) editAddresseeAgainstState(record, context);
    return record;
  }

  sequence(record: InputRecord): Transaction[] {
    return this.sequencer?.push(record) ?? [[record]];
  }

  /** At the end of the input: the transaction that was left open, if any. */
  finish(): Transaction[] {
    return this.sequencer?.finish() ?? [];
  }

  settle(records: Transaction, context: Arrival | EditContext): Verdict {
    if (!("store" in context)) {
      this.editFields(records, context)?.editWithoutState?.(records);
      return { records, accepted: isSound(records) };
    }
    const rehearsal = this.rehearsalOf(records, context);
    if (rehearsal) rehearsal.resume(records);
    else this.suspendRehearsal(context);
    const apply = this.editFields(records, context)?.editAgainstState(records, context);

    if (!isSound(records)) {
      const message = this.rules?.failureMessage?.(records, context);
      if (message && rehearsal) rehearsal.holdMessage(message);
      else if (message) queue(message, context);
      return { records, accepted: false };
    }
    const applied = apply?.();
    rehearsal?.remember(records);
    if (!applied || rehearsal) return { records, accepted: true };
    return { records, accepted: true, effect: { record: records[0].number, text: applied.text, id: applied.id } };
  }

  /** At the end of a file or a block, and before any savepoint that is older is undone. */
  undoTestRecords(context: EditContext): void {
    this.suspendRehearsal(context);
    this.rehearsal = undefined;
  }

  /** Runs the declared edits and those that need no state, and gives the rules if they can go on with these records. */
  private editFields(records: Transaction, arrival: Arrival | EditContext): InputRules | undefined {
    for (const record of records) {
      const end = this.rules?.lastUsedColumn?.(record);
      const body = this.bodyEdits.get(record.layout) ?? [];
      runDeclaredEdits(record, end ? body.filter(({ field }) => field.position <= end) : body, arrival);
    }
    // The rules read each record's body, which one of an unknown type does not have.
    const rules = records.every((record) => record.layout !== this.header) ? this.rules : undefined;
    rules?.editFields?.(records, arrival);
    return rules;
  }

  /** Undefined for a transaction whose effects are to last. */
  private rehearsalOf(records: Transaction, context: EditContext): Rehearsal | undefined {
    const isTest = records.some((record) => (record as HeaderRecord).values.testOrProduction === "T");
    if (!isTest || context.store.settings.get(SCENARIO_OPTIONS)?.testRecords === "apply") return undefined;
    this.rehearsal ??= new Rehearsal(context, (texts) => this.replay(texts, context));
    return this.rehearsal;
  }

  private suspendRehearsal(context: EditContext): void {
    if (this.rehearsal) for (const message of this.rehearsal.suspend()) queue(message, context);
  }

  /** A production record since may have taken what the transaction needs, so it is edited again. */
  private replay(texts: string[], context: EditContext): void {
    const [first, ...others] = texts.map((text) => this.read(text, 0, context));
    if (!first) return;
    const records: Transaction = [first, ...others];
    const apply = this.editFields(records, context)?.editAgainstState(records, context);
    if (isSound(records)) apply?.();
  }
}

function isSound(records: Transaction): boolean {
  return records.every((record) => record.errors.length === 0);
}

function queue(message: string, { store, signon, today }: EditContext): void {
  store.mailbox.append(signon.id, today, "error", message);
}
