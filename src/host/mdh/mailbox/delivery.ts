import { addDays, type IsoDate } from "../../../calendar/dates.js";
import { readErrorMessage } from "../../../formats/mdh/error-message.js";
import { identifyQueued } from "../../../formats/mdh/queued-record.js";
import type { StoredMessage } from "../../../store/tables/mailbox-table.js";
import type { HostCore } from "../../core.js";

export interface Range {
  signon: string;
  firstDay: IsoDate;
  lastDay: IsoDate;
  /** In the first day's mailbox. Zero asks for what has not been delivered, and marks it. */
  start: number;
  maximum: number;
}

/** How much one block can take. */
export interface Room {
  messages: number;
  bytes: number;
  /** What each message needs besides its own length. */
  overhead: number;
}

/** The answer to one request, read from the store a block at a time. */
export class Delivery {
  blocksTaken = 0;
  private place: { date: IsoDate; sequence: number };
  private left: number;

  constructor(
    private readonly core: HostCore,
    private readonly range: Range,
  ) {
    this.place = { date: range.firstDay, sequence: range.start };
    this.left = range.maximum;
  }

  /** The day that has been reached. At the end it is the range's last, unless the maximum came first. */
  get date(): IsoDate {
    return this.place.date;
  }

  /** Inside a transaction: the next whole messages of one day, or none at the end. */
  take(room: Room, today: IsoDate): string[] {
    const { signon, start, lastDay } = this.range;
    const { mailbox } = this.core.store;
    while (this.left > 0) {
      const { date, sequence } = this.place;
      const texts: string[] = [];
      let free = room.bytes;
      for (const message of mailbox.read(signon, date, sequence, Math.min(room.messages, this.left), start === 0)) {
        const text = this.onWire(message, date < today);
        free -= room.overhead + text.length;
        if (free < 0 && texts.length === 0) throw new Error(`A message of ${text.length} bytes does not fit a block.`);
        if (free < 0) break;
        texts.push(text);
        this.cover(message);
        this.place.sequence = message.sequence + 1;
      }
      if (texts.length === 0) {
        if (date >= lastDay) break;
        this.place = { date: addDays(date, 1), sequence: 0 };
        continue;
      }
      if (start === 0) mailbox.markDelivered(signon, date, sequence, this.place.sequence - 1);
      this.left -= texts.length;
      this.blocksTaken++;
      return texts;
    }
    return [];
  }

  private cover({ kind, text }: StoredMessage): void {
    const { catalog, coverage } = this.core;
    if (kind === "error") {
      coverage.of("MMU5").addErrors(readErrorMessage(text, catalog).errors);
      return;
    }
    const queued = identifyQueued(text, catalog);
    if (queued) coverage.of(queued.definition.name).addRecord(text, queued.layout, "ascii");
  }

  private onWire({ kind, text, sequence, delivered }: StoredMessage, priorDay: boolean): string {
    if (kind === "error") return text;
    const flag = priorDay ? "Y" : delivered ? "R" : "O";
    return this.core.catalog.codec("mdh.messagePrefix").encode({ flag, signon: this.range.signon, sequence }) + text;
  }
}
