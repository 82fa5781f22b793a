import { type Instant, toEastern } from "../../calendar/eastern.js";
import { TYPE } from "../../ledger/post.js";
import { unitsOf } from "../../records/decimal.js";
import type { TimedPosting } from "../../store/tables/posting-table.js";
import type { CycleContext, Producer } from "../producer.js";
import { codesOf, FREE_ACCOUNT } from "./apibal.js";
import { numberOf } from "./parts/parties.js";
import type { RowsOf, Values } from "./parts/rows-of.js";

/** Each file's letter, in the order of the day. */
const FILES = { DTFPDQ: "A", DTFMTM: "C", DTFMTH: "H", DTFMTI: "I", DTFMTD: "G", DTFMTA: "D", DTFMTE: "F" };
const NAMES = Object.keys(FILES);
const WITH_DROPS = "DTFMTE";

const ORIGINS = { file: "2", mdh: "9", none: "0" };
/** Ten digits of dollars. */
const MOST_CENTS = 10n ** 12n - 1n;
/** Where the remarks of a dropped withdrawal give the reason, counted from their start. */
const DROP_REASON_AT = 66;

/** By function. */
export const dtfpart: Record<string, Producer> = Object.fromEntries(
  Object.entries(FILES).map(([name, letter]): [string, Producer] => [
    name,
    { reads: ["securities"], rows: (context) => activityOf(letter, context) },
  ]),
);

function* activityOf(file: string, context: CycleContext): RowsOf<"dtfpart.activity"> {
  const { definition, date } = context;
  const since = previousCut(context);
  const dropsSince = definition.name === WITH_DROPS ? context.previous().cutAt : undefined;
  const describe = describer(context);
  const serial = date.replaceAll("-", "") + file;
  let made = 0;
  for (const posting of context.postingsSince(Math.min(since, dropsSince ?? since))) {
    if (posting.dropped ? dropsSince === undefined : posting.at < since) continue;
    for (const { quantity, cents } of partsOf(posting)) {
      const values = describe(posting, quantity, cents);
      values.file = file;
      if (!posting.dropped) values.imsTransactionId = serial + String(++made % 10 ** 7).padStart(7, "0");
      yield { for: posting.participant, values };
    }
  }
}

/** The latest cut of the seven before this one. Of two at one instant, the first in the day's order has the postings. */
function previousCut({ catalog, timetable, definition, cutAt }: CycleContext): Instant {
  const own = NAMES.indexOf(definition.name);
  const cuts = NAMES.map((name, index) => {
    if (!catalog.find(name)?.coded) return 0;
    return timetable.cutAt(name, timetable.latestCut(name, index < own ? cutAt : cutAt - 1));
  });
  return Math.max(...cuts);
}

/** One part, unless the money is too much for one record. */
function partsOf({ quantity, amount }: TimedPosting): { quantity: number; cents: bigint }[] {
  const [units, cents] = [BigInt(Math.abs(quantity)), amount ? unitsOf(amount, 2) : 0n];
  const count = cents / (MOST_CENTS + 1n) + 1n;
  const share = (whole: bigint, i: number): bigint => (whole * BigInt(i + 1)) / count - (whole * BigInt(i)) / count;
  return Array.from({ length: Number(count) }, (_, i) => ({
    quantity: Number(share(units, i)),
    cents: share(cents, i),
  }));
}

type Describe = (posting: TimedPosting, quantity: number, cents: bigint) => Values<"dtfpart.activity">;

function describer(context: CycleContext): Describe {
  const packedTypes = new Set([...codesOf(context.definition, "transactionType")].map(Number));
  const subIssueTypes = codesOf(context.definition, "subIssueType");
  return (posting, quantity, allCents) => {
    const { participant, cusip, type, reference, contra, origin, adjustment, dropped } = posting;
    const isDelivery = type === TYPE.delivery;
    const hasPackedType = packedTypes.has(Number(type));
    const action = posting.quantity > 0 ? 1 : 2;
    const [dollars, cents] = [Number(allCents / 100n), Number(allCents % 100n)];
    const journalCode = adjustment ? 1 : 0;
    // This guide has a code of its own for a municipal VRDO.
    const issue = context.securityOf(cusip).mmi?.issue.replace("320", "220") ?? "000";
    const wantsPosition = dropped && type === TYPE.withdrawal;
    return {
      origin: ORIGINS[origin ?? "none"],
      status: dropped ? "D" : "M",
      participant: numberOf(participant).slice(-4),
      cusip,
      reasonCode: isDelivery ? reasonOf(posting) : "",
      accountType: FREE_ACCOUNT,
      action,
      transactionType: hasPackedType ? Number(type) : undefined,
      contraParticipant: isDelivery && contra ? numberOf(contra).slice(-4) : undefined,
      subIssueType: subIssueTypes.has(issue) ? issue : "000",
      cents,
      dollars,
      journalCode,
      settlementDate: toEastern(posting.at).date,
      contraCusip: type === TYPE.swing ? contra : undefined,
      dueBill: isDelivery ? "N" : "",
      remarks: wantsPosition ? `${reference.padEnd(DROP_REASON_AT)}022` : reference,
      expandedTransactionType: type,
      quantity,
      unpackedAccountType: String(FREE_ACCOUNT),
      unpackedAction: String(action),
      unpackedTransactionType: hasPackedType ? type : undefined,
      unpackedCents: cents,
      unpackedDollars: dollars,
      unpackedJournalCode: String(journalCode),
    };
  };
}

function reasonOf({ adjustment, amount }: TimedPosting): string {
  if (adjustment) return "091";
  return amount ? "030" : "000";
}
