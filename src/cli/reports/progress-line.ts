import type { Progress } from "../../client/ccf/transfer.js";
import { printNotice } from "./print.js";

const QUIET_MS = 500;
const REDRAW_MS = 100;
const LABELS: Record<Progress["step"], string> = {
  reading: "Reading",
  uploading: "Uploading",
  waiting: "Waiting for the host",
  downloading: "Downloading",
  checking: "Checking",
  writing: "Writing",
};

/** One line on a terminal's standard error, for work that turns out to be long. Anywhere else it shows nothing. */
export class ProgressLine {
  private readonly startedAt = performance.now();
  private readonly ticker = setInterval(() => this.draw(), REDRAW_MS * 2).unref();
  private drawnAt: number | undefined;
  private stopped = false;
  private progress: Progress | undefined;

  /** It draws at once, since no timer fires while a file is being read. */
  readonly update = (progress: Progress): void => {
    this.progress = progress;
    this.draw();
  };

  interrupt(notice: string): void {
    this.clear();
    printNotice(notice);
  }

  stop(): void {
    this.clear();
    this.stopped = true;
    clearInterval(this.ticker);
  }

  private clear(): void {
    if (this.drawnAt !== undefined) process.stderr.write("\r\x1b[K");
    this.drawnAt = undefined;
  }

  private draw(): void {
    const now = performance.now();
    const due = now - this.startedAt >= QUIET_MS && now - (this.drawnAt ?? 0) >= REDRAW_MS;
    if (!this.progress || !due || this.stopped || !process.stderr.isTTY) return;
    const { step, share } = this.progress;
    const percent = share === undefined ? "" : ` ${Math.floor(share * 100)}%`;
    process.stderr.write(`\r${LABELS[step]}${percent} (${Math.floor((now - this.startedAt) / 1000)} s)\x1b[K`);
    this.drawnAt = now;
  }
}
