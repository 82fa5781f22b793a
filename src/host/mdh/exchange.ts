import { type Instant, toEastern } from "../../calendar/eastern.js";
import { BlockCodec } from "../../formats/mdh/blocks.js";
import { frame, type MalformedBlock } from "../../formats/mdh/framing.js";
import type { Encoding } from "../../records/code-page.js";
import { fullId } from "../../store/collections/parts.js";
import type { Signon } from "../../store/collections/signons.js";
import type { Occasion } from "../control/faults.js";
import { findSignon } from "../signons.js";
import { type Answer, type AnswerBlock, printable, systemError, withPrefix } from "./answers.js";
import { BlockJournal, type Heading } from "./block-journal.js";
import { Conversation, type State } from "./conversation.js";
import { decide } from "./decide.js";
import { dropFault, systemErrorFault } from "./fault-answers.js";
import { Incoming } from "./incoming.js";
import type { MdhParts } from "./parts.js";
import type { Peer, Session } from "./sessions.js";

/** What the connection is to do once a transaction is stored. */
export interface Turn {
  /** Absent if the answer has been sent already. */
  bytes?: Buffer;
  /** "deliver" asks for the next 08, and "drop" cuts the connection with nothing sent. */
  next: "read" | "deliver" | "close" | "drop";
  occasion: Occasion;
}

interface Outgoing {
  block: AnswerBlock;
  text: string;
  bytes: Buffer;
  hasLeft: boolean;
}

/** What the host has made of a block. It has no answer if a fault drops the connection first. */
interface Decision {
  incoming: Incoming;
  /** As it was when the block arrived. */
  session: Session | undefined;
  signon: Signon | undefined;
  occasion: Occasion;
  heading: Heading;
  drop: ReturnType<typeof dropFault>;
  answer: Answer | undefined;
  outgoing: Outgoing | undefined;
}

const GONE: Turn = { next: "drop", occasion: { door: "mdh" } };
const NEXT: Partial<Record<State["name"], Turn["next"]>> = { closed: "close", delivering: "deliver" };
const NOTHING_APPLIED = { outcome: "aborted", summary: "Nothing was applied." } as const;

/** Turns each block into its answer in one transaction, with the effects, the recovery 06 and the journal entries. */
export class Exchange {
  private readonly codec: BlockCodec;
  private readonly conversation: Conversation;
  private readonly journal: BlockJournal;
  private readonly generation: number;
  private encoding: Encoding | undefined;

  constructor(
    private readonly parts: MdhParts,
    connection: number,
    private readonly peer: Peer,
  ) {
    this.codec = new BlockCodec(parts.core.catalog);
    this.conversation = new Conversation(parts, this.codec, peer);
    this.journal = new BlockJournal(parts.journal, connection);
    this.generation = parts.core.generation;
  }

  get loggedOn(): boolean {
    return this.conversation.state.session !== undefined;
  }

  read(bytes: Buffer, unreadable?: MalformedBlock): Incoming {
    const incoming = new Incoming(bytes, this.encoding, this.codec, unreadable);
    this.encoding = incoming.encoding;
    return incoming;
  }

  /** What faults are matched against. */
  occasionOf(incoming?: Incoming): Occasion {
    const { state, functionUnderWay } = this.conversation;
    const named = incoming?.function;
    const name = named !== undefined && this.parts.functions.knows(named) ? named : functionUnderWay;
    return {
      door: "mdh",
      signon: state.session?.signon ?? fullId(incoming?.signon.toUpperCase() ?? ""),
      function: name,
    };
  }

  answer(arrived: Incoming): Promise<Turn> {
    const { core, faults } = this.parts;
    if (core.isBusy && !faults.any && this.isPlainLogon(arrived)) return this.logOnOutOfTurn(arrived);
    return this.transact((now) => {
      // In memory nothing outlives a crash, and the turn is held until all is stored, so the answer can leave first.
      const mayLeaveFirst = core.store.folder === undefined && !faults.any;
      const decision = this.decideOn(arrived, now);
      if (mayLeaveFirst) this.sendAhead(decision);
      return this.keep(decision);
    });
  }

  /** The next block of a delivery. */
  deliver(): Promise<Turn> {
    return this.transact((now) => {
      const { state } = this.conversation;
      if (state.name !== "delivering") throw new Error("No delivery is under way.");
      const occasion = this.occasionOf();
      const heading = this.heading(occasion, now);
      const { block } =
        systemErrorFault(this.parts.faults, occasion, state.delivery.blocksTaken) ??
        this.conversation.deliver(state, heading.receipt);
      return this.send(this.outgoing(block, heading), heading, occasion);
    });
  }

  /** A 99 that needs no store, for when the store is what failed. */
  failure(): Buffer {
    const heading = this.heading(this.occasionOf(), this.parts.core.clock.now());
    const { block } = systemError("The host failed; nothing of the block was applied", heading.function, "aborted");
    return this.outgoing(block, heading).bytes;
  }

  /** Ends the conversation. Without a `cause`, the journal hears of it only if someone was logged on. */
  end(cause?: string): void {
    const { state } = this.conversation;
    if (state.name !== "closed") this.close(cause ?? (state.session && "The connection ended without a logoff."));
  }

  private isPlainLogon({ type, signon }: Incoming): boolean {
    return type === "01" && this.conversation.state.name === "loggedOff" && !this.parts.sessions.mayRecover(signon);
  }

  /** Such a logon stores only its journal entries, so it need not wait while a long file is edited. */
  private logOnOutOfTurn(arrived: Incoming): Promise<Turn> {
    const { core } = this.parts;
    const decision = this.decideOn(arrived, core.clock.now());
    this.sendAhead(decision);
    return core.transact(() => (this.generation === core.generation ? this.keep(decision) : GONE));
  }

  private decideOn(arrived: Incoming, now: Instant): Decision {
    const { conversation, codec, parts } = this;
    const { session } = conversation.state;
    const signon = findSignon(parts.core.store, session?.signon ?? arrived.signon);
    const incoming = session ? arrived : this.inOwnCodePage(arrived, signon?.encoding);
    const occasion = this.occasionOf(incoming);
    occasion.signon = session?.signon ?? signon?.id;
    const heading = this.heading(occasion, now);
    const drop = dropFault(parts.faults, incoming.request, occasion);
    const parties = { conversation, codec, faults: parts.faults };
    const answer = drop === "before-commit" ? undefined : decide(incoming, parties, occasion, heading.receipt);
    const outgoing = answer && this.outgoing(answer.block, heading, incoming.signon);
    return { incoming, session, signon, occasion, heading, drop, answer, outgoing };
  }

  private sendAhead({ outgoing }: Decision): void {
    if (!outgoing) return;
    this.peer.send(outgoing.bytes);
    outgoing.hasLeft = true;
  }

  /** Inside a transaction: stores the journal entries and the recovery 06. */
  private keep(decision: Decision): Turn {
    const { incoming, session, signon, occasion, heading, drop, answer, outgoing } = decision;
    const masked = incoming.masked(signon, session !== undefined);
    this.journal.received(incoming.type, masked, answer?.findings ?? NOTHING_APPLIED, heading);
    if (!answer || !outgoing) return this.dropped("before", occasion);
    if (answer.recovery && session) {
      const kept = answer.recovery === answer.block ? outgoing : this.outgoing(answer.recovery, heading);
      this.parts.sessions.keepForRecovery(session, kept.text);
    }
    return drop ? this.dropped("after", occasion) : this.send(outgoing, heading, occasion);
  }

  /** The bytes cannot tell the two EBCDIC pages apart, so the signon's profile does. */
  private inOwnCodePage(incoming: Incoming, profile: Encoding | undefined): Incoming {
    if (incoming.encoding === "ascii") return incoming;
    this.encoding = profile === "cp1047" ? profile : "cp037";
    return this.read(incoming.bytes, incoming.unreadable);
  }

  /** Gives the answer its prefix and its length. */
  private outgoing(block: AnswerBlock, { receipt }: Heading, claimedSignon = ""): Outgoing {
    const { state } = this.conversation;
    const text = this.codec.encode(withPrefix(block, receipt, state.session ?? { signon: printable(claimedSignon) }));
    return { block, text, bytes: frame(text, receipt.encoding), hasLeft: false };
  }

  private send({ block, text, bytes, hasLeft }: Outgoing, heading: Heading, occasion: Occasion): Turn {
    this.journal.sent(block, text, bytes, heading);
    const most = this.parts.core.limits.failedLogons;
    if (block.type === "91" || block.type === "99") this.close();
    else if (this.conversation.failedLogons >= most) this.close(`Dropped after ${most} failed logons.`);
    const { name } = this.conversation.state;
    return { bytes: hasLeft ? undefined : bytes, occasion, next: NEXT[name] ?? "read" };
  }

  private dropped(when: string, occasion: Occasion): Turn {
    this.close(`A fault dropped the connection ${when} the commit.`);
    return { next: "drop", occasion };
  }

  private close(cause?: string): void {
    const whose = { signon: this.conversation.state.session?.signon, function: this.conversation.functionUnderWay };
    const summary = [cause, this.conversation.close()].filter(Boolean).join(" ");
    if (summary) this.journal.ended(summary, whose, this.generation);
  }

  private heading({ signon, function: name }: Occasion, now: Instant): Heading {
    const { date, time } = toEastern(now);
    return { signon, function: name, receipt: { now, date, time, encoding: this.encoding ?? "ascii" } };
  }

  private transact(work: (now: Instant) => Turn): Promise<Turn> {
    const { core } = this.parts;
    return core.transact((now) => {
      // The connection may have been cut while the block waited for its turn.
      const gone = this.conversation.state.name === "closed" || this.generation !== core.generation;
      return gone ? GONE : work(now);
    });
  }
}
