import { Warnings } from "../formats/transmissions/warnings.js";
import { Spool } from "../records/bytes/spool.js";
import type { JournalEffect, JournalError } from "../store/journal-entry.js";

const MOST_LISTED = 1000;
const ERRORS_PER_WRITE = 500;

/** What the journal is to say about one transmission. Its size in memory does not grow with the file's. */
export class Findings {
  readonly warnings = new Warnings();
  /** The first ones, as copies: if originals lived long, V8 would allocate all later ones as long-lived too. */
  readonly errors: JournalError[] = [];
  readonly effects: JournalEffect[] = [];
  errorCount = 0;
  private readonly spool = new Spool();
  private unwritten: string[] = [];

  addErrors(errors: readonly JournalError[]): void {
    for (const error of errors) {
      if (this.errorCount++ < MOST_LISTED) this.errors.push({ ...error });
      this.unwritten.push(`${JSON.stringify(error)}\n`);
    }
    if (this.unwritten.length >= ERRORS_PER_WRITE) this.write();
  }

  addEffect(effect: JournalEffect): void {
    if (this.effects.length < MOST_LISTED) this.effects.push({ ...effect });
  }

  /** Every error as a line of JSON, if `errors` does not hold them all. */
  allErrors(): Spool | undefined {
    if (this.errorCount === this.errors.length) return undefined;
    this.write();
    return this.spool;
  }

  release(): void {
    this.spool.release();
  }

  private write(): void {
    this.spool.append(Buffer.from(this.unwritten.join("")));
    this.unwritten = [];
  }
}
