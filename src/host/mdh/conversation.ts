import { MAILBOX_FUNCTION } from "../../catalog/catalog.js";
import {
  type Block,
  type BlockCodec,
  END,
  ITEM_LENGTH_DIGITS,
  NONE,
  type RequestType,
} from "../../formats/mdh/blocks.js";
import { controlNumberOf } from "../../formats/mdh/control-number.js";
import type { Signon } from "../../store/collections/signons.js";
import { findSignon } from "../signons.js";
import { type Answer, accepted } from "./answers.js";
import { checkRecords } from "./check-records.js";
import type { Receipt } from "./functions.js";
import type { MdhInput } from "./input.js";
import type { Delivery } from "./mailbox/delivery.js";
import type { MdhParts } from "./parts.js";
import { Rejection } from "./rejection.js";
import type { Peer, Session } from "./sessions.js";

/*
 *              01            03 RTP1           05
 *   loggedOff ----> ready ------------> input ----> input
 *                     ^ |                 | 05 END
 *                     |-|-----------------'
 *                     | | 03 MDLS            07               08
 *                     | '---------> mailbox ----> delivering ----> delivering
 *                     '---------------'---------------' 08 END, NONE or R
 *
 * A 90, a 99 or a broken connection leads from any state to closed. Any other block is rejected and changes nothing.
 */
export type State =
  | { name: "loggedOff" | "closed"; session?: undefined }
  | { name: "ready" | "mailbox"; session: Session }
  | { name: "input"; session: Session; input: MdhInput }
  | { name: "delivering"; session: Session; delivery: Delivery };

type LoggedOn = Extract<State, { session: Session }>;
type Step = Answer | Rejection;

const DATA_ROOM = { messages: 10, bytes: 4085 - 70, overhead: ITEM_LENGTH_DIGITS };

/** The order of the blocks on one connection. Only `close` and a plain logon run outside a transaction. */
export class Conversation {
  state: State = { name: "loggedOff" };
  failedLogons = 0;

  constructor(
    private readonly parts: MdhParts,
    private readonly codec: BlockCodec,
    private readonly peer: Peer,
  ) {}

  get functionUnderWay(): string | undefined {
    const { state } = this;
    if (state.name === "input") return state.input.name;
    return state.name === "mailbox" || state.name === "delivering" ? MAILBOX_FUNCTION : undefined;
  }

  /** `forced` is a fault's rejection, which takes the place of the rules. */
  answer(request: Block<RequestType>, receipt: Receipt, forced?: Rejection): Step {
    const { state } = this;
    if (request.type === "01") return forced ?? (state.session ? new Rejection("D") : this.logOn(request));
    if (!state.session) return forced ?? new Rejection("A", "send an 01 first");
    const signon = findSignon(this.parts.core.store, request.signon);
    if (signon?.id !== state.session.signon) {
      return new Rejection(request.type === "90" ? "B" : "A", `the connection belongs to ${state.session.signon}`);
    }
    if (request.userNumber !== state.session.userNumber) return new Rejection("A", "the user number is not the 02's");
    if (request.type === "07") return this.requestData(state, request, signon, receipt, forced);
    if (forced) return forced;
    if (request.type === "03") return this.openFunction(state, request, signon, receipt);
    return request.type === "05" ? this.takeInput(state, request, signon, receipt) : this.logOff(state);
  }

  /** The next 08 of a request that was accepted. */
  deliver({ session, delivery }: Extract<State, { name: "delivering" }>, { date }: Receipt): Answer {
    const messages = delivery.take(DATA_ROOM, date);
    if (messages.length === 0) this.state = { name: "ready", session };
    const items = messages.length > 0 ? messages : [delivery.blocksTaken > 0 ? END : NONE];
    return accepted({ type: "08", controlNumber: controlNumberOf(delivery.date), items }, "Data request accepted.");
  }

  /** Says so if an open transaction was lost. */
  close(): string | undefined {
    const { state } = this;
    this.state = { name: "closed" };
    if (state.session) this.parts.sessions.release(state.session);
    return state.name === "input" ? state.input.abandon() : undefined;
  }

  private logOn({ signon, password }: Block<"01">): Step {
    const result = this.parts.sessions.logOn(signon, password, this.peer);
    if (result instanceof Rejection) {
      if (result.reason !== "D") this.failedLogons++;
      return result;
    }
    const { session, recovered } = result;
    this.state = { name: "ready", session };
    if (!recovered) return accepted({ type: "02", text: "Logon accepted" }, "Logon accepted.");
    const block = { ...(this.codec.decode(recovered) as Block<"06">), userNumber: session.userNumber };
    return { block, findings: { outcome: "accepted", summary: "Logon accepted, and answered by the last good 06." } };
  }

  private openFunction({ name, session }: LoggedOn, request: Block<"03">, signon: Signon, receipt: Receipt): Step {
    if (name !== "ready") return new Rejection("H", `${this.functionUnderWay} is under way`);
    const opened = this.parts.functions.openFunction(request.function, signon, receipt);
    if (opened instanceof Rejection) return opened;
    session.hasOpenedFunction = true;
    this.state = opened === "mailbox" ? { name: "mailbox", session } : { name: "input", session, input: opened };
    return accepted({ type: "04", function: request.function, text: "Function accepted" }, "Function accepted.");
  }

  private takeInput(state: LoggedOn, request: Block<"05">, signon: Signon, receipt: Receipt): Step {
    if (state.name !== "input" || request.function !== state.input.name) {
      return new Rejection("F", `${this.functionUnderWay ?? "no function"} is under way`);
    }
    const { input, session } = state;
    const { functions, sessions } = this.parts;
    const closed = functions.recheckWindow(input, receipt);
    const block = { type: "06" as const, function: input.name, response: "A" };
    if (request.count === 0) {
      const dropped = input.abandon();
      sessions.forgetRecovery(session);
      this.state = { name: "ready", session };
      if (closed) return dropped ? new Rejection("B", `${closed.detail}. ${dropped.slice(0, -1)}`) : closed;
      return dropped
        ? { block, findings: { outcome: "aborted", summary: dropped } }
        : accepted(block, "Function ended.");
    }
    const records = checkRecords(request.items, input);
    if (closed) return closed;
    const { areas, lastingAreas, findings } = functions.edit(input, records, signon, receipt);
    const answer = Object.assign(block, { items: areas });
    if (!lastingAreas) return { block: answer, findings };
    return { block: answer, findings, recovery: lastingAreas === areas ? answer : { ...answer, items: lastingAreas } };
  }

  private requestData(
    state: LoggedOn,
    request: Block<"07">,
    signon: Signon,
    receipt: Receipt,
    forced?: Rejection,
  ): Step {
    if (state.name !== "mailbox") return forced ?? new Rejection("C", "each 07 needs an 03 of its own");
    const { session } = state;
    this.state = { name: "ready", session };
    if (forced) return forced;
    if (request.function !== MAILBOX_FUNCTION) return new Rejection("E", `it must be ${MAILBOX_FUNCTION}`);
    const delivery = this.parts.mailboxes.open(signon, request, receipt.now);
    if (delivery instanceof Rejection) return delivery;
    this.state = { name: "delivering", session, delivery };
    return this.deliver(this.state, receipt);
  }

  private logOff({ session }: LoggedOn): Step {
    this.parts.sessions.forgetRecovery(session);
    return accepted({ type: "91", text: "Logoff accepted" }, "Logoff accepted.");
  }
}
