import type { IsoDate } from "../calendar/dates.js";
import type { MdhDataRequest } from "../catalog/record-types.generated.js";
import type { Signon } from "../store/collections/signons.js";
import type { HostCore } from "./core.js";
import { controlNumberOf, dateOfControlNumber } from "./mailbox-control-number.js";
import { Delivery } from "./mailbox-delivery.js";
import { Rejection } from "./mdh-rejection.js";

export type MailboxRequest = Pick<MdhDataRequest, "requestType" | "controlNumber" | "start" | "maximum">;

const BUSINESS_DAYS_KEPT = 5;

/** Judges requests for a signon's messages. */
export class Mailboxes {
  constructor(private readonly core: HostCore) {}

  /** Inside a transaction. */
  open(signon: Signon, request: MailboxRequest, today: IsoDate): Delivery | Rejection {
    const { requestType, controlNumber, start, maximum } = request;
    if (!["AD", "OD", "OP"].includes(requestType)) return new Rejection("F", "it must be AD, OD or OP");
    const firstDay = /^(0{8})?$/.test(controlNumber) ? today : dateOfControlNumber(controlNumber);
    const oldest = this.core.schedules.calendar.addBusinessDays(today, -BUSINESS_DAYS_KEPT);
    if (firstDay === undefined || firstDay < oldest || firstDay > today) {
      return new Rejection("G", `the host has ${controlNumberOf(oldest)} to ${controlNumberOf(today)}`);
    }
    if (requestType === "OD" && firstDay !== today) return new Rejection("N", "OD is for today");
    if (requestType === "OP" && firstDay === today) return new Rejection("N", "OP is for a prior day");
    if (!/^\d{6}$/.test(start)) return new Rejection("D", "the start must be six digits");
    if (!/^(\d{6})?$/.test(maximum)) return new Rejection("D", "the maximum must be six digits or blank");

    const lastDay = requestType === "AD" ? today : firstDay;
    const last = this.core.store.mailbox.lastSequence(signon.id, firstDay);
    if (Number(start) > last + 1) return new Rejection("D", `the last message is number ${last}`);
    const limits = { start: Number(start), maximum: Number(maximum) || Number.POSITIVE_INFINITY };
    return new Delivery(this.core, { signon: signon.id, firstDay, lastDay, ...limits });
  }
}
