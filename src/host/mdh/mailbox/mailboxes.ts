import type { IsoDate } from "../../../calendar/dates.js";
import { type Instant, toEastern } from "../../../calendar/eastern.js";
import type { MdhDataRequest } from "../../../catalog/record-types.generated.js";
import { controlNumberOf, dateOfControlNumber } from "../../../formats/mdh/control-number.js";
import { type MessageError, readErrorMessage } from "../../../formats/mdh/error-message.js";
import { oldestKept } from "../../../ledger/retention.js";
import type { Signon } from "../../../store/collections/signons.js";
import type { StoredMessage } from "../../../store/tables/mailbox-table.js";
import type { HostCore } from "../../core.js";
import type { Files } from "../../downloads/files.js";
import { signonNamed } from "../../signons.js";
import { Rejection } from "../rejection.js";
import { Delivery } from "./delivery.js";
import { MailboxFeed } from "./feed.js";

export type MailboxRequest = Pick<MdhDataRequest, "requestType" | "controlNumber" | "start" | "maximum">;

export interface ListedMessage extends Omit<StoredMessage, "delivered"> {
  date: IsoDate;
  delivered: boolean;
  errors: MessageError[];
}

/** The signons' messages, as MDLS and the API reach them. */
export class Mailboxes {
  private readonly feed: MailboxFeed;

  constructor(
    private readonly core: HostCore,
    files: Files,
  ) {
    this.feed = new MailboxFeed(core, files);
    core.scheduled.push(this.feed);
  }

  /** For looking on: nothing is marked as delivered. */
  list(signonId: string, { offset, limit }: { offset: number; limit: number }): Promise<ListedMessage[]> {
    const { store, catalog, schedules } = this.core;
    return this.core.transact((now) => {
      const signon = signonNamed(store, signonId);
      const today = toEastern(now).date;
      const oldest = oldestKept(schedules.calendar, today);
      this.feed.catchUp(signon, oldest, today, now);
      return store.mailbox.list(signon.id, oldest, offset, limit).map((message) => ({
        ...message,
        delivered: message.delivered === 1,
        errors: message.kind === "error" ? readErrorMessage(message.text, catalog).errors : [],
      }));
    });
  }

  /** Inside a transaction: judges an 07. */
  open(signon: Signon, request: MailboxRequest, now: Instant): Delivery | Rejection {
    const today = toEastern(now).date;
    const { requestType, controlNumber, start, maximum } = request;
    if (!["AD", "OD", "OP"].includes(requestType)) return new Rejection("F", "it must be AD, OD or OP");
    const firstDay = /^(0{8})?$/.test(controlNumber) ? today : dateOfControlNumber(controlNumber);
    const oldest = oldestKept(this.core.schedules.calendar, today);
    if (firstDay === undefined || firstDay < oldest || firstDay > today) {
      return new Rejection("G", `the host has ${controlNumberOf(oldest)} to ${controlNumberOf(today)}`);
    }
    if (requestType === "OD" && firstDay !== today) return new Rejection("N", "OD is for today");
    if (requestType === "OP" && firstDay === today) return new Rejection("N", "OP is for a prior day");
    if (!/^\d{6}$/.test(start)) return new Rejection("D", "the start must be six digits");
    if (!/^(\d{6})?$/.test(maximum)) return new Rejection("D", "the maximum must be six digits or blank");

    const lastDay = requestType === "AD" ? today : firstDay;
    this.feed.catchUp(signon, firstDay, lastDay, now);
    const last = this.core.store.mailbox.lastSequence(signon.id, firstDay);
    if (Number(start) > last + 1) return new Rejection("D", `the last message is number ${last}`);
    const limits = { start: Number(start), maximum: Number(maximum) || Number.POSITIVE_INFINITY };
    return new Delivery(this.core, { signon: signon.id, firstDay, lastDay, ...limits });
  }
}
