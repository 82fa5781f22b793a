import type { Sql } from "../sql.js";
import type { Writer } from "../transactions.js";

/** One change of one position. */
export interface Posting {
  participant: string;
  cusip: string;
  /** Negative for a debit. */
  quantity: number;
  /** DTFPART's transaction type, such as 026. */
  type: string;
  reference: string;
  /** The other party of a delivery, or the CUSIP that a swing comes from. */
  contra?: string;
  /** How a tender arrived. */
  origin?: "file" | "mdh";
  /** Dollars. */
  amount?: string;
  /** A reversal, or an operator's write. */
  adjustment?: boolean;
  /** It could not be made, and moved nothing. */
  dropped?: boolean;
}

export interface TimedPosting extends Posting {
  at: number;
}

export interface PostingFilter {
  /** Includes `from` and excludes `until`. */
  from: number;
  until?: number;
  participant?: string;
  cusip?: string;
}

const LINES_PER_RUN = 1000;
const RUNS_PER_PAGE = 20;
// Time only moves forward, so the runs are in order of their IDs too, and `at` needs no index to slow each write.
const PAGE = `SELECT id, at, lines FROM postings WHERE id > ? AND at >= ? AND at < ?
  AND instr(lines, ?) AND instr(lines, ?) ORDER BY id LIMIT ${RUNS_PER_PAGE}`;

/** A large file makes millions of postings, so they are gathered and stored as runs of short lines. */
export class PostingTable {
  private unwritten = "";
  private count = 0;
  private at = 0;

  constructor(private readonly sql: Sql) {}

  add(at: number, posting: Posting): void {
    if (at !== this.at || this.count === LINES_PER_RUN) this.flush();
    this.at = at;
    this.unwritten += lineOf(posting);
    this.count++;
  }

  /** Oldest first. */
  *list({ from, until = Number.MAX_SAFE_INTEGER, participant, cusip }: PostingFilter): Generator<TimedPosting> {
    this.flush();
    for (let after = 0; ; ) {
      const wanted = [after, from, until, participant ?? "", cusip ?? ""];
      const runs = this.sql.all<{ id: number; at: number; lines: string }>(PAGE, ...wanted);
      for (const { id, at, lines } of runs) {
        after = id;
        for (const line of lines.slice(0, -1).split("\n")) {
          const posting = postingOf(at, line);
          const matches = posting.participant === (participant ?? posting.participant);
          if (matches && posting.cusip === (cusip ?? posting.cusip)) yield posting;
        }
      }
      if (runs.length < RUNS_PER_PAGE) return;
    }
  }

  forgetBefore(at: number): void {
    this.flush();
    this.sql.run("DELETE FROM postings WHERE at < ?", at);
  }

  flush(): void {
    if (this.count > 0) this.sql.later(this.write, [this.at, this.unwritten]);
    this.forget();
  }

  /** After a rollback. */
  forget(): void {
    this.unwritten = "";
    this.count = 0;
  }

  private readonly write: Writer<[at: number, lines: string]> = (runs) =>
    this.sql.insertRows("INSERT OR FAIL INTO postings (at, lines)", runs);
}

/** No value can hold a tab or a line end. */
function lineOf(posting: Posting): string {
  const { participant, cusip, quantity, type, reference, contra = "", origin = "", amount = "" } = posting;
  const marks = (posting.adjustment ? "A" : "") + (posting.dropped ? "D" : "");
  return `${participant}\t${cusip}\t${quantity}\t${type}\t${reference}\t${contra}\t${origin}\t${amount}\t${marks}\n`;
}

function postingOf(at: number, line: string): TimedPosting {
  const [participant = "", cusip = "", quantity, type = "", reference = "", contra, origin, amount, marks = ""] =
    line.split("\t");
  const posting: TimedPosting = { at, participant, cusip, quantity: Number(quantity), type, reference };
  if (contra) posting.contra = contra;
  if (origin) posting.origin = origin as Posting["origin"];
  if (amount) posting.amount = amount;
  if (marks.includes("A")) posting.adjustment = true;
  if (marks.includes("D")) posting.dropped = true;
  return posting;
}
