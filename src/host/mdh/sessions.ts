import { type Recovery, RecoveryTable } from "../../store/tables/recovery-table.js";
import type { HostCore } from "../core.js";
import { findSignon, sameSecret } from "../signons.js";
import { Rejection } from "./rejection.js";

/** The connection that a session runs on. */
export interface Peer {
  /** The client has closed its side, though blocks that it sent may still be waiting. */
  readonly hungUp: boolean;
  send(bytes: Buffer): void;
  /** Cuts the connection, and releases its session before it returns. */
  drop(cause?: string): void;
}

export interface Session {
  signon: string;
  userNumber: string;
  peer: Peer;
  /** Until then it can leave nothing to recover. */
  hasOpenedFunction?: boolean;
}

const HIGHEST_USER_NUMBER = 99;

/** Who is logged on over MDH, and what each is owed after a broken connection. Writes need a transaction. */
export class MdhSessions {
  private readonly live = new Set<Session>();
  private readonly lastNumbers = new Map<string, number>();
  private readonly recovery: RecoveryTable;

  constructor(private readonly core: HostCore) {
    this.recovery = new RecoveryTable(core.store.sql);
    core.events.on("reset", () => this.lastNumbers.clear());
  }

  /** `recovered` is the last good 06 of a connection that ended inside an input function. */
  logOn(id: string, password: string, peer: Peer): { session: Session; recovered?: string } | Rejection {
    const signon = findSignon(this.core.store, id);
    if (!signon) return new Rejection("S");
    if (!sameSecret(password, signon.password)) return new Rejection("X");
    // A client that gave up waiting and came back must not be locked out by the connection that it left.
    if (this.of(signon.id).length >= signon.maxSessions) {
      for (const session of this.of(signon.id)) if (session.peer.hungUp) session.peer.drop();
    }
    const inUse = this.of(signon.id).map(({ userNumber }) => userNumber);
    if (inUse.length >= signon.maxSessions) return new Rejection("D", `maxSessions is ${signon.maxSessions}`);

    const [owed, ...waiting] = this.recovery.of(signon.id).filter(({ userNumber }) => !inUse.includes(userNumber));
    if (owed) this.recovery.remove(signon.id, owed.userNumber);
    const taken = [...inUse, ...waiting.map(({ userNumber }) => userNumber)];
    const session = { signon: signon.id, userNumber: this.nextUserNumber(signon.id, taken), peer };
    this.live.add(session);
    return { session, recovered: owed?.block };
  }

  /** Whether a logon could find a recovery to use up, now or once an abandoned connection is cut. It needs no transaction. */
  mayRecover(id: string): boolean {
    const signon = findSignon(this.core.store, id);
    if (!signon) return false;
    const live = this.of(signon.id);
    const isOwed = ({ userNumber }: Recovery): boolean => live.every((session) => session.userNumber !== userNumber);
    return (
      live.some(({ peer, hasOpenedFunction }) => peer.hungUp && hasOpenedFunction) ||
      this.recovery.of(signon.id).some(isOwed)
    );
  }

  release(session: Session): void {
    this.live.delete(session);
  }

  keepForRecovery({ signon, userNumber }: Session, block: string): void {
    this.recovery.put(signon, userNumber, block);
  }

  forgetRecovery({ signon, userNumber }: Session): void {
    this.recovery.remove(signon, userNumber);
  }

  private of(signon: string): Session[] {
    return [...this.live].filter((session) => session.signon === signon);
  }

  /** One is always free: a logon uses up a waiting recovery, so the two together stay within `maxSessions`. */
  private nextUserNumber(signon: string, taken: string[]): string {
    for (;;) {
      const next = ((this.lastNumbers.get(signon) ?? 0) % HIGHEST_USER_NUMBER) + 1;
      this.lastNumbers.set(signon, next);
      const userNumber = String(next).padStart(2, "0");
      if (!taken.includes(userNumber)) return userNumber;
    }
  }
}
