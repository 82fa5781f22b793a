import { isMarker } from "../../formats/mdh/blocks.js";
import { frame } from "../../formats/mdh/framing.js";
import { maskBlock } from "../../formats/mdh/mask-block.js";
import type { EntryDraft, Journal } from "../journal/journal.js";
import type { Answer, AnswerBlock } from "./answers.js";
import type { Receipt } from "./functions.js";

/** Whose blocks they are, and when. */
export interface Heading {
  receipt: Receipt;
  signon: string | undefined;
  function: string | undefined;
}

/** Writes one connection's blocks to the journal, inside the transaction that they belong to. */
export class BlockJournal {
  constructor(
    private readonly journal: Journal,
    private readonly connection: number,
  ) {}

  /** `type` is empty for bytes that have none. */
  received(type: string, bytes: Buffer, findings: Answer["findings"], heading: Heading): void {
    const draft = this.draft(heading, "in", type, findings);
    this.journal.write(draft, heading.receipt.now, { request: bytes });
  }

  sent(block: AnswerBlock, text: string, bytes: Buffer, heading: Heading): void {
    const { now, encoding } = heading.receipt;
    const code = ("reason" in block && block.reason) || undefined;
    const draft = this.draft(heading, "out", block.type, { outcome: "sent", code, summary: `${describe(block)}.` });
    // The answer to an unknown signon repeats what stood in the signon's place.
    const kept = heading.signon ? bytes : frame(maskBlock(text, { wellFormed: true, loggedOn: false }), encoding);
    this.journal.write(draft, now, { reply: kept });
  }

  /** Safe anywhere. */
  ended(summary: string, whose: Omit<Heading, "receipt">, generation: number): void {
    const details = { connection: this.connection };
    const draft = { door: "mdh", kind: "connection", outcome: "aborted", summary, details } as const;
    void this.journal.note({ ...draft, ...whose }, generation);
  }

  // Written out, because spreading objects is slow and this runs twice in every round trip.
  private draft(heading: Heading, direction: "in" | "out", block: string, findings: Answer["findings"]): EntryDraft {
    const { outcome, code, errors, effects, warnings } = findings;
    const { signon, function: name, receipt } = heading;
    const summary = `${block || "Bytes"} ${direction}. ${findings.summary}`;
    const details = { connection: this.connection, direction, block, encoding: receipt.encoding };
    return {
      door: "mdh",
      kind: "block",
      signon,
      function: name,
      outcome,
      summary,
      code,
      errors,
      effects,
      warnings,
      details,
    };
  }
}

function describe(block: AnswerBlock): string {
  if (block.type === "99") return block.text ?? "";
  if (block.response === "R") return `Rejected with reason ${block.reason}`;
  const { items = [] } = block;
  if (block.type !== "08") return "Accepted";
  if (isMarker(items)) return items.join("").trim();
  return `${items.length} ${items.length === 1 ? "message" : "messages"} from mailbox ${block.controlNumber}`;
}
