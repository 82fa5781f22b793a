import { performance } from "node:perf_hooks";
import type { Limits } from "../../../host/limits.js";
import type { Entry } from "./entries.js";
import type { IncomingFile } from "./incoming-file.js";

// Long enough for a client to confirm its transfer. Any longer, and it may take its next file for sent.
const CONSUMED_MILLISECONDS = 5000;

/** What one signon has under /in, by path. All its connections share it, and none of it outlives the process. */
export class Uploads {
  /** Those that are open. */
  readonly writing = new Map<IncomingFile, string>();
  /** Those with temporary names, which wait for their rename. */
  readonly held = new Map<string, IncomingFile>();
  readonly markers = new Map<string, Entry>();
  /** Oldest first. */
  readonly consumed = new Map<string, Entry & { until: number }>();

  constructor(private readonly limits: Limits) {}

  hold(path: string, file: IncomingFile): void {
    const most = this.limits.openHandles;
    this.take(path)?.bytes.release();
    const [oldest = ""] = this.held.set(path, file).keys();
    if (this.held.size > most)
      void this.take(oldest)?.abort(`It was never renamed, and ${most} newer uploads are held.`);
  }

  take(path: string): IncomingFile | undefined {
    const file = this.held.get(path);
    this.held.delete(path);
    return file;
  }

  mark(path: string, entry: Entry): void {
    this.markers.delete(path);
    const [oldest = ""] = this.markers.set(path, entry).keys();
    if (this.markers.size > this.limits.replies) this.markers.delete(oldest);
  }

  noteConsumed(path: string, entry: Entry): void {
    this.forgetStale();
    this.markers.delete(path);
    this.consumed.delete(path);
    this.consumed.set(path, { ...entry, until: performance.now() + CONSUMED_MILLISECONDS });
  }

  justConsumed(path: string): Entry | undefined {
    this.forgetStale();
    return this.consumed.get(path);
  }

  release(): void {
    for (const path of this.held.keys()) this.take(path)?.bytes.release();
  }

  private forgetStale(): void {
    for (const [path, { until }] of this.consumed) {
      if (until > performance.now()) return;
      this.consumed.delete(path);
    }
  }
}
