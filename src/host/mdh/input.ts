import type { Window } from "../../calendar/timetable.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import { errorArea, readErrorArea } from "../../formats/transmissions/error-area.js";
import type { InputRecord } from "../../input/input-record.js";
import { RecordEditor, type Verdict } from "../../input/record-editor.js";
import type { EditContext } from "../../input/rules.js";
import type { Faults } from "../control/faults.js";
import type { HostCore } from "../core.js";
import { describeRecords, type Findings } from "./findings.js";

export interface EditedBlock {
  areas: string[];
  /** The areas as they will stand if the connection breaks now, or undefined if nothing of the block would. */
  lastingAreas: string[] | undefined;
  findings: Findings;
}

/** As for a transaction of a file that has no EOT. */
const DROPPED = errorArea([{ fieldCode: "AZZZ", errorCode: "9AAE" }]);

/** An input function that is under way on one connection. */
export class MdhInput {
  private readonly editor: RecordEditor;

  constructor(
    readonly name: string,
    readonly definition: FunctionDefinition,
    /** The one in which it was opened. */
    readonly window: Window,
    private readonly core: HostCore,
    private readonly faults: Faults,
  ) {
    this.editor = new RecordEditor(definition, core.catalog);
  }

  /** Inside a transaction: edits and applies one block's records, and gives an error area for each. */
  edit(texts: readonly string[], context: EditContext): EditedBlock {
    const { editor } = this;
    const occasion = { door: "mdh" as const, function: this.name, signon: context.signon.id };
    const coverage = this.core.coverage.of(this.definition.name);
    const verdicts: Verdict[] = [];
    // What `settle` finds in a transaction of several records goes to the mailbox, not into the 06.
    const beforeSettling = new Map<InputRecord, string>();
    const records: InputRecord[] = [];
    for (const text of texts) {
      const record = editor.read(text, records.length + 1, context);
      records.push(record);
      coverage.addRecord(text, record.layout, record.encoding);
      this.faults.inspect(record, occasion);
      for (const transaction of editor.sequence(record)) {
        if (editor.hasSequence) for (const member of transaction) beforeSettling.set(member, errorArea(member.errors));
        const verdict = editor.settle(transaction, context);
        const first = transaction.find((member) => records.includes(member)) ?? record;
        if (verdict.effect) verdict.effect.record = first.number;
        verdicts.push(verdict);
      }
    }
    editor.undoTestRecords(context);
    const areas = records.map((record) => beforeSettling.get(record) ?? errorArea(record.errors));
    for (const area of areas) if (!area.startsWith(" ")) coverage.addErrors(readErrorArea(area));
    return {
      areas,
      lastingAreas: withoutOpenTransaction(areas, records, verdicts),
      findings: describeRecords(records, verdicts),
    };
  }

  /** Drops the transaction that was left open, if there is one, and says so. */
  abandon(): string | undefined {
    return this.editor.finish().length > 0 ? `An open ${this.name} transaction was dropped.` : undefined;
  }
}

/** A break drops the open transaction, whose records are the last of the block. */
function withoutOpenTransaction(areas: string[], records: InputRecord[], verdicts: Verdict[]): string[] | undefined {
  const lastSettled = verdicts.at(-1)?.records.at(-1);
  const settled = lastSettled ? records.indexOf(lastSettled) + 1 : 0;
  if (settled === 0) return undefined;
  return settled === areas.length ? areas : areas.map((area, i) => (i < settled ? area : DROPPED));
}
