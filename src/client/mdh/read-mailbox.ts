import type { IsoDate } from "../../calendar/dates.js";
import { type Catalog, MAILBOX_FUNCTION } from "../../catalog/catalog.js";
import type { OutputRecords } from "../../catalog/record-types.generated.js";
import { InputError } from "../../config/input-error.js";
import { quote } from "../../config/schema-parts.js";
import type { BlockInput } from "../../formats/mdh/blocks.js";
import { controlNumberOf, dateOfControlNumber } from "../../formats/mdh/control-number.js";
import { type MessageError, readErrorMessage } from "../../formats/mdh/error-message.js";
import { identifyQueued } from "../../formats/mdh/queued-record.js";
import { isIsoDate } from "../../records/pictures.js";
import { decodeRecord } from "../../records/record-codec.js";
import type { Session } from "./session.js";

export interface MailboxOptions {
  /** The first day to read, as 2026-03-10. Today on the host if left out. */
  date?: string;
  /** AD, the default, goes on through today. OD is today only, and OP a prior day only. */
  type?: "AD" | "OD" | "OP";
  /** Reads from this message on, and marks nothing. If left out, what has not been delivered is read and marked. */
  start?: number;
  maximum?: number;
}

interface Message {
  /** The mailbox's day. */
  date: IsoDate;
  /** Unknown for an error message that was read without `start`, since it carries none. */
  sequence: number | undefined;
  /** The whole message, a character for each byte. */
  text: string;
}

interface ErrorMessage extends Message {
  kind: "error";
  cusip: string | null;
  errors: MessageError[];
}

interface RecordMessage extends Message {
  kind: "record";
  /** O if it had not been delivered, R if it had, Y if it is from a prior day. */
  flag: string;
  /** Of RAPPFR, or of a file with `mailbox` in the client's `functions`. Empty for any other. */
  values: Partial<OutputRecords["RAPPFR"]> & Record<string, unknown>;
}

export type MailboxMessage = ErrorMessage | RecordMessage;

/** The 07 for these options. */
export function dataRequest({ date, type = "AD", start, maximum }: MailboxOptions): BlockInput<"07"> {
  if (date !== undefined && !isIsoDate(date)) throw new InputError(`${quote(date)} is not a date such as 2026-03-10.`);
  if (!["AD", "OD", "OP"].includes(type)) throw new InputError("The request type must be AD, OD or OP.");
  const sixDigits = (name: string, value = 0): string => {
    if (/^\d{1,6}$/.test(String(value))) return String(value).padStart(6, "0");
    throw new InputError(`The ${name} must be a whole number up to 999999.`);
  };
  const range = { start: sixDigits("start", start), maximum: sixDigits("maximum", maximum) };
  const controlNumber = date && controlNumberOf(date);
  return { type: "07", function: MAILBOX_FUNCTION, requestType: type, controlNumber, ...range };
}

/** One whole MDLS. */
export async function* readMailbox(session: Session, request: BlockInput<"07">): AsyncGenerator<MailboxMessage> {
  const start = Number(request.start);
  await session.ask({ type: "03", function: MAILBOX_FUNCTION });
  let block = await session.ask(request);
  let day = request.controlNumber ?? block.controlNumber;
  let next = start || undefined;
  try {
    for (; block.count !== 0; block = await session.line.receive("08")) {
      if (block.controlNumber !== day) [day, next] = [block.controlNumber, start ? 1 : undefined];
      const date = dateOfControlNumber(day) ?? "";
      for (const text of block.items) yield decodeMessage({ date, sequence: next && next++, text }, session.catalog);
    }
  } finally {
    // Nothing else can be asked while the host is sending, and it cannot be told to stop.
    if (block.count !== 0) session.line.close("the mailbox was not read to its end");
  }
  session.accept(block);
}

function decodeMessage(message: Message, catalog: Catalog): MailboxMessage {
  const prefix = catalog.codec("mdh.messagePrefix");
  const record = message.text.slice(prefix.layout.length);
  const layout = identifyQueued(record, catalog)?.layout;
  const { flag = "", sequence } = prefix.decode(message.text).values;
  // An error message has no flag, and a record of the user's own may be just as long.
  if (flag === "" && message.text.length === catalog.codec("mmu.errorMessage").layout.length) {
    return { kind: "error", ...message, ...readErrorMessage(message.text, catalog) };
  }
  const values = layout ? decodeRecord<RecordMessage["values"]>(record, layout).values : {};
  return { kind: "record", ...message, sequence: sequence ?? undefined, flag, values };
}
