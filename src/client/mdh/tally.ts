import { wallClock } from "../../calendar/clock.js";
import { toEastern } from "../../calendar/eastern.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import type { Detail } from "../../formats/rows/detail.js";
import { readErrorArea } from "../../formats/transmissions/error-area.js";
import { RecordEditor } from "../../input/record-editor.js";
import type { Arrival } from "../../input/rules.js";
import { locateErrors } from "../ccf/locate-errors.js";
import type { SendError } from "../ccf/verdict.js";
import type { Session } from "./session.js";

export interface MdhSendResult {
  function: string;
  /** Records whose error area came back blank. Those of MMU1 may still fail at EOT, which the mailbox tells. */
  accepted: number;
  rejected: number;
  /** `record` counts the records that were sent, from 1. */
  errors: SendError[];
  warnings: string[];
}

// The result is held in memory. The host's journal has every error.
const MOST_ERRORS = 10_000;

/** An 06 gives only codes. The edits that need no state are run again here, since they know each error's field. */
export class Tally {
  private readonly editor: RecordEditor;
  private readonly arrival: Arrival;

  constructor(
    { catalog, encoding }: Session,
    private readonly definition: FunctionDefinition,
    readonly result: MdhSendResult,
  ) {
    const { date: today, time } = toEastern(wallClock());
    this.editor = new RecordEditor(definition, catalog);
    this.arrival = { catalog, encoding, today, time };
  }

  add({ text, row }: Detail, area: string): void {
    const { editor, arrival, result, definition } = this;
    const pairs = readErrorArea(area);
    result[pairs.length > 0 ? "rejected" : "accepted"]++;
    if (pairs.length === 0 && !editor.hasSequence) return;
    const record = editor.read(text, result.accepted + result.rejected, arrival);
    if (!editor.hasSequence) editor.settle([record], arrival);
    else editor.sequence(record);
    if (pairs.length === 0 || result.errors.length >= MOST_ERRORS) return;
    const errors = pairs.map((pair) => ({ ...editor.book.get(pair.fieldCode + pair.errorCode), ...pair }));
    const reject = { text, layout: record.layout.name, fields: {}, errors };
    for (const error of locateErrors(reject, record.errors, { definition, catalog: arrival.catalog })) {
      result.errors.push({ record: record.number, row, ...error });
    }
  }

  /** The host drops a transaction that is still open, and its 06 has no place to say so. */
  finish(): MdhSendResult {
    const { result } = this;
    const dropped = this.editor.finish().flat();
    const first = dropped[0]?.number ?? Number.POSITIVE_INFINITY;
    const counted = new Set(result.errors.flatMap(({ record = 0 }) => (record >= first ? record : []))).size;
    result.accepted -= dropped.length - counted;
    result.rejected += dropped.length - counted;
    if (dropped.length > 0) result.warnings.push(`The transaction from record ${first} has no end, so it was dropped.`);
    return result;
  }
}
