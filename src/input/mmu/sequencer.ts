import type { Sequencer, Transaction } from "../rules.js";
import {
  asSegment,
  type DraftRecord,
  type HeaderRecord,
  hasBody,
  type TrailerRecord,
  type UpdateRecord,
} from "./update.js";

/** Far more than a valid transaction can have. It keeps one that never ends from filling memory. */
const MOST_RECORDS = 2000;

/** Gathers HDR, drafts, commodity records and EOT. Each error is on its record as soon as it can be known. */
export class UpdateSequencer implements Sequencer<UpdateRecord> {
  private open: UpdateRecord[] = [];
  private header: HeaderRecord | undefined;
  private lastDraft: DraftRecord | undefined;

  push(record: UpdateRecord): Transaction<UpdateRecord>[] {
    const header = asSegment(record, "header");
    if (header) return this.start(header);
    this.open.push(record);
    if (hasBody(record)) this.editPlace(record);
    else if (this.open.length === 1) return this.close();

    const trailer = asSegment(record, "trailer");
    if (trailer) {
      this.editDraftCount(record);
      this.warnAboutSignon(trailer);
      return this.close();
    }
    return this.open.length < MOST_RECORDS ? [] : this.closeBroken(`it has no EOT after ${MOST_RECORDS} records`);
  }

  finish(): Transaction<UpdateRecord>[] {
    return this.closeBroken("no EOT follows it");
  }

  private start(header: HeaderRecord): Transaction<UpdateRecord>[] {
    const unfinished = this.finish();
    if (typeof header.values.draftCount !== "number") {
      header.reject("draftCount", "recordInconsistent", "the draft count is not numeric");
    }
    this.header = header;
    this.open = [header];
    return unfinished;
  }

  private editPlace(record: UpdateRecord): void {
    const fault = this.faultInPlace(record);
    if (fault) record.rejectWhole("recordInconsistent", fault);
    this.lastDraft = asSegment(record, "draft") ?? this.lastDraft;
  }

  private faultInPlace(record: UpdateRecord): string | undefined {
    const { header, lastDraft } = this;
    if (!header) return "no HDR comes before it";
    if (record.raw("cusip") !== header.raw("cusip")) return "its CUSIP is not that of its HDR";
    if (differ(record.values.addressee, header.values.addressee)) return "its addressee is not that of its HDR";
    if (differ(record.values.testOrProduction, header.values.testOrProduction)) {
      return "its test or production flag is not that of its HDR";
    }
    const commodities = asSegment(record, "commodities");
    if (!commodities || (lastDraft && !differ(commodities.values.draftNumber, lastDraft.values.draftNumber))) return;
    // The record that could not be read may have been its draft.
    return this.open.every(hasBody) ? "it does not follow the draft that it names" : undefined;
  }

  private editDraftCount(trailer: UpdateRecord): void {
    const announced = this.header?.values.draftCount;
    const sent = this.open.filter((record) => asSegment(record, "draft")).length;
    if (announced === undefined || announced === sent || !this.open.every(hasBody)) return;
    trailer.rejectWhole("recordInconsistent", `the HDR's draft count is ${announced}, and the transaction has ${sent}`);
  }

  /** Both must name the sender, but the guide has no error for it. */
  private warnAboutSignon(trailer: TrailerRecord): void {
    if (!differ(trailer.values.signon, this.header?.values.signon)) return;
    trailer.warnings.push("The EOT names another signon than its HDR. DTC's guide wants the sender's in both.");
  }

  private closeBroken(fault: string): Transaction<UpdateRecord>[] {
    const last = this.open.at(-1);
    if (last && hasBody(last)) last.rejectWhole("recordInconsistent", fault);
    return this.close();
  }

  private close(): Transaction<UpdateRecord>[] {
    const [first, ...others] = this.open;
    this.open = [];
    this.header = undefined;
    this.lastDraft = undefined;
    return first ? [[first, ...others]] : [];
  }
}

/** A value that is missing has an error of its own. */
function differ<Value>(a: Value, b: Value): boolean {
  return Boolean(a && b && a !== b);
}
