import type { Host } from "../host/host.js";
import type { Receipt } from "../host/mdh-service.js";
import type { Answer, AnswerBlock } from "./answers.js";
import { isMarker } from "./blocks.js";

/** Whose blocks they are, and when. */
export interface Heading {
  receipt: Receipt;
  signon: string | undefined;
  function: string | undefined;
}

/** Writes one connection's blocks to the journal, inside the transaction that they belong to. */
export class BlockJournal {
  constructor(
    private readonly host: Host,
    private readonly connection: number,
  ) {}

  /** `type` is empty for bytes that have none. */
  received(type: string, bytes: Buffer, findings: Answer["findings"], heading: Heading): Promise<unknown> {
    const summary = `${type || "Bytes"} in. ${findings.summary}`;
    const draft = { ...this.common(heading, "in", type), ...findings, summary };
    return this.host.journal.write(draft, heading.receipt.now, { request: [bytes] });
  }

  sent(block: AnswerBlock, bytes: Buffer, heading: Heading): Promise<unknown> {
    const code = ("reason" in block && block.reason) || undefined;
    const summary = `${block.type} out. ${describe(block)}.`;
    const draft = { ...this.common(heading, "out", block.type), outcome: "sent" as const, code, summary };
    return this.host.journal.write(draft, heading.receipt.now, { reply: [bytes] });
  }

  /** Safe anywhere. */
  ended(summary: string, whose: Omit<Heading, "receipt">, generation: number): void {
    const details = { connection: this.connection };
    const draft = { door: "mdh", kind: "connection", outcome: "aborted", summary, details } as const;
    void this.host.journal.note({ ...draft, ...whose }, generation);
  }

  private common({ signon, receipt, function: name }: Heading, direction: "in" | "out", block: string) {
    const details = { connection: this.connection, direction, block, encoding: receipt.encoding };
    return { door: "mdh", kind: "block", signon, function: name, details } as const;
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
