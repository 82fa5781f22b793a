import type { Line } from "./line.js";
import type { SftpChannel } from "./ssh2-internals.js";

/** Answers a request, and never throws. */
type Answer = () => void | Promise<void>;

// paramiko asks for a whole file at once, 32 KB a request.
const MOST_WAITING = 65_536;

/**
 * One channel's requests, answered in order and only as fast as the client takes the answers. While any wait, the
 * client is not invited to send more, so SSH's window bounds them.
 */
export class RequestQueue {
  /** A request is with the host. */
  isWorking = false;
  private arrived: Answer[] = [];
  /** Earlier than those that `arrived`, and last first. */
  private next: Answer[] = [];
  private noMore = false;

  constructor(
    private readonly channel: SftpChannel,
    private readonly line: Line,
    private readonly onEnd: () => void,
  ) {
    line.queues.add(this);
    channel.invitesMoreOnlyIf(() => this.waiting === 0);
  }

  get waiting(): number {
    return this.arrived.length + this.next.length;
  }

  add(answer: Answer): void {
    const { line } = this;
    if (!line.isOpen || !line.queues.has(this)) return;
    this.arrived.push(answer);
    let waiting = 0;
    for (const queue of line.queues) waiting += queue.waiting;
    if (waiting > MOST_WAITING || this.channel.isOverrun) {
      line.refuse("protocolError", "Too many requests were sent without waiting for their answers.");
    }
    this.resume();
  }

  /** The client will send no more. The channel closes once it has had its answers. */
  finish(): void {
    this.noMore = true;
    this.resume();
  }

  resume(): void {
    const { channel, line } = this;
    while (!this.isWorking && line.queues.has(this)) {
      const halfClosed = line.socket.readableEnded;
      // A client that has closed its side cannot make room in its window any more.
      if (!line.isOpen || (halfClosed && channel.isBackedUp)) this.end();
      else if (channel.isBackedUp || line.isBackedUp) break;
      else if (this.waiting > 0) this.answerNext();
      else if (this.noMore || halfClosed) this.end();
      else {
        channel.inviteMore();
        break;
      }
    }
  }

  private answerNext(): void {
    if (this.next.length === 0) [this.next, this.arrived] = [this.arrived.reverse(), []];
    const answered = this.next.pop()?.();
    if (!answered) return;
    this.isWorking = true;
    void answered.then(() => {
      this.isWorking = false;
      this.resume();
    });
  }

  private end(): void {
    [this.next, this.arrived] = [[], []];
    this.line.queues.delete(this);
    this.onEnd();
    if (this.line.isOpen) this.channel.closeWithSuccess();
    this.line.endIfDone();
  }
}
