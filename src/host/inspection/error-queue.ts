import type { JournalError } from "../../store/journal-entry.js";
import type { Annotator } from "./indexed-file.js";

const MOST_UNPLACED = 100;

/** Hands out errors, which are in record order, a record at a time. It holds one batch of them. */
export class ErrorQueue {
  private batch: JournalError[] = [];
  private taken = 0;

  constructor(private readonly batches: AsyncIterator<JournalError[]> | Iterator<JournalError[]>) {}

  /** The record that the next error is about. */
  async nextRecord(): Promise<number | undefined> {
    while (this.taken === this.batch.length) {
      const { done, value } = await this.batches.next();
      if (done) return undefined;
      [this.batch, this.taken] = [value, 0];
    }
    return this.batch[this.taken]?.record;
  }

  async takeThrough(record: number, most: number = Number.POSITIVE_INFINITY): Promise<JournalError[]> {
    const errors: JournalError[] = [];
    while (errors.length < most) {
      const next = await this.nextRecord();
      if (next === undefined || next > record) break;
      errors.push(this.batch[this.taken++] as JournalError);
    }
    return errors;
  }
}

/**
 * Gives each record of a request its errors. `firstReturned` is the reply's record that answers the first of them,
 * and `before` is how many records stand before the one that errors call the first.
 */
export function requestAnnotator(queue: ErrorQueue, { firstReturned = 0, before = 0 } = {}): Annotator {
  let returned = 0;
  const early: JournalError[] = [];
  return {
    async remark(number) {
      if (number === 1) early.push(...(await queue.takeThrough(0)));
      const errors = await queue.takeThrough(number - before);
      return { errors, counterpart: errors.length > 0 && firstReturned ? firstReturned + returned++ : undefined };
    },
    unplaced: async () => [...early, ...(await queue.takeThrough(Number.POSITIVE_INFINITY, MOST_UNPLACED))],
  };
}

/** Rejects come back in the order in which they were sent, so each takes the errors of the next that had any. */
export function replyAnnotator(queue: ErrorQueue): Annotator {
  return {
    async remark(_number, { errors = [], shown }) {
      const counterpart = errors.length > 0 ? await queue.nextRecord() : undefined;
      if (!counterpart) return {};
      // The error of a CF2ERR is about columns of the request.
      return shown?.name === "icm.refusal"
        ? { counterpart }
        : { counterpart, errors: await queue.takeThrough(counterpart) };
    },
  };
}
