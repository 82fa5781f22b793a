import type { EditContext, Transaction } from "./rules.js";

/** Without a limit, a file that keeps changing between T and P would take time by the square of its size. */
const MOST_RECORDS_REPLAYED = 20_000;

const TOO_MIXED =
  "The file mixes too many T records with P records. From here on, a T record sees no T record from before the last P.";

/**
 * Lets the test records of one file or block see each other's effects, and leave none. They are applied behind a
 * savepoint. It is undone before a production record is edited, and the next test record has them applied again.
 */
export class Rehearsal {
  private undo: (() => void) | undefined;
  /** The texts of each accepted transaction, or undefined once they are too many to apply again. */
  private accepted: string[][] | undefined = [];
  private acceptedRecords = 0;
  private replaysLeft = MOST_RECORDS_REPLAYED;
  private heldMessages: string[] = [];

  constructor(
    private readonly context: EditContext,
    private readonly replay: (texts: string[]) => void,
  ) {}

  /** Before a test transaction is edited. */
  resume([first]: Transaction): void {
    if (this.undo) return;
    this.undo = this.context.store.savepoint();
    if (this.acceptedRecords > this.replaysLeft) this.accepted = undefined;
    if (!this.accepted) first.warnings.push(TOO_MIXED);
    this.replaysLeft -= this.acceptedRecords;
    for (const texts of this.accepted ?? []) this.replay(texts);
  }

  remember(records: Transaction): void {
    this.acceptedRecords += records.length;
    if (this.acceptedRecords > this.replaysLeft) this.accepted = undefined;
    this.accepted?.push(records.map(({ text }) => text));
  }

  /** A failure's message is part of the answer, so it must outlast the undoing. */
  holdMessage(message: string): void {
    this.heldMessages.push(message);
  }

  /** Undoes the effects, and gives the messages that were held. */
  suspend(): string[] {
    const messages = this.heldMessages;
    this.undo?.();
    this.undo = undefined;
    this.heldMessages = [];
    return messages;
  }
}
