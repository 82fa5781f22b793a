import type { ClockReading } from "../../host/control/clock-control.js";
import type { JournalEntry } from "../../store/journal-entry.js";
import { ApiError, get } from "../api.js";

export interface HostStatus {
  link: "connecting" | "up" | "down" | "locked" | "gone";
  /** Why the sandbox has gone. */
  cause?: string;
  clock?: ClockReading;
  /** Goes up when all that was loaded is void: after a reset, or when the host comes back. */
  epoch: number;
  /** Goes up when anything may have changed. */
  revision: number;
}

const POLL_MS = { running: 500, frozen: 1000 };
const LONG_POLL_SECONDS = 25;

/** Follows the host's clock, resets and journal, and keeps trying while the host is away. */
export class HostWatch {
  status: HostStatus = { link: "connecting", epoch: 0, revision: 0 };
  private generation: number | undefined;
  private journal: AbortController | undefined;
  private timer: number | undefined;
  private polls = 0;

  constructor(private readonly onChange: (status: HostStatus) => void) {}

  /** After this page has changed something. */
  readonly refresh = (): Promise<void> => this.poll(true);

  async poll(changed = false): Promise<void> {
    clearTimeout(this.timer);
    const poll = ++this.polls;
    try {
      const [{ generation }, clock] = await Promise.all([
        get<{ generation: number }>("health"),
        get<ClockReading>("api/clock"),
      ]);
      if (poll === this.polls) this.connected(generation, clock, changed);
    } catch (error) {
      if (poll === this.polls) this.lost(error);
    }
    if (poll !== this.polls || this.status.link === "locked") return;
    this.timer = window.setTimeout(() => this.poll(), this.status.clock?.rate ? POLL_MS.running : POLL_MS.frozen);
  }

  private connected(generation: number, clock: ClockReading, changed: boolean): void {
    const { epoch, revision, clock: before } = this.status;
    const isNew = generation !== this.generation;
    // Windows open and close on the minute.
    const moved = clock.now.slice(0, 16) !== before?.now.slice(0, 16);
    this.generation = generation;
    this.update({
      link: "up",
      clock,
      epoch: epoch + Number(isNew),
      revision: revision + Number(isNew || moved || changed),
    });
    // A browser has six connections for all its tabs, so a hidden one gives up its long poll.
    if (isNew || document.hidden) this.stopFollowing();
    if (!this.journal && !document.hidden) void this.followJournal();
  }

  private lost(error: unknown): void {
    this.generation = undefined;
    this.stopFollowing();
    if (error instanceof ApiError && error.status === 404) this.update({ link: "gone", cause: error.message });
    else this.update({ link: error instanceof ApiError && error.status === 401 ? "locked" : "down" });
  }

  private stopFollowing(): void {
    this.journal?.abort();
    this.journal = undefined;
  }

  private async followJournal(): Promise<void> {
    this.journal = new AbortController();
    const { signal } = this.journal;
    try {
      for (let after = 0; ; ) {
        const path = `api/journal?last=1&after=${after}&wait=${LONG_POLL_SECONDS}`;
        const [newest] = (await get<{ entries: JournalEntry[] }>(path, signal)).entries;
        after = newest?.id ?? after;
        if (newest) this.update({ revision: this.status.revision + 1 });
        // A busy host would otherwise have the page reload without a pause.
        await new Promise((resolve) => setTimeout(resolve, 200));
      }
    } catch (error) {
      if (!signal.aborted) this.lost(error);
    }
  }

  private update(changes: Partial<HostStatus>): void {
    const status = { ...this.status, ...changes };
    if (JSON.stringify(status) === JSON.stringify(this.status)) return;
    this.status = status;
    this.onChange(status);
  }
}
