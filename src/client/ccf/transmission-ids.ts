import { randomBytes, randomInt } from "node:crypto";
import type { FileEntry, Stats } from "ssh2";
import { toEastern } from "../../calendar/eastern.js";
import type { Session } from "./session.js";

const IDS = 999;
// With steps that double, this many reach the last ID.
const MOST_UNEXPLAINED_REFUSALS = 11;
const RACING_SPREAD = 32;

/** The ID lets later runs see that it is used. The rest keeps two senders from reading each other's replies. */
export function uploadName(id: number | undefined): string {
  return `ccfsim-${String(id ?? 0).padStart(3, "0")}-${randomBytes(6).toString("hex")}`;
}

/**
 * Looks for a free transmission ID. Today's replies show which ones this client has used. Only a refusal shows another
 * program's, and each try is a whole upload, so the steps double.
 */
export class IdSearch {
  private readonly refused: number[] = [];
  private unexplained = 0;

  constructor(private readonly functionName: string) {}

  /** Notes that the host has refused an ID as used, and tells whether another is worth a try. */
  goesOnAfter(id: number): boolean {
    return this.refused.push(id) < IDS && this.unexplained < MOST_UNEXPLAINED_REFUSALS - 1;
  }

  async next(session: Session): Promise<number> {
    const used = await this.usedToday(session);
    const highest = Math.max(0, ...used, ...this.refused);
    const inTurn = Array.from({ length: IDS }, (_, i) => ((highest + i) % IDS) + 1);
    const untried = inTurn.filter((id) => !this.refused.includes(id));
    const unused = untried.filter((id) => !used.includes(id));
    const candidates = unused.length > 0 ? unused : untried;
    return candidates[Math.min(this.step(used), candidates.length - 1)] as number;
  }

  private step(used: number[]): number {
    const last = this.refused.at(-1);
    if (last === undefined) return 0;
    // A second reply with that ID is from a sender like this one, and all that lost to it would choose alike again.
    if (used.filter((id) => id === last).length > 1) return randomInt(RACING_SPREAD);
    return 2 ** this.unexplained++ - 1;
  }

  private async usedToday(session: Session): Promise<number[]> {
    const folder = `/reply/${this.functionName}`;
    const dayOf = (seconds: number): string => toEastern(seconds * 1000).date;
    // A folder's time is the host's present, which need not be ours.
    const today = dayOf((await session.request<Stats>((sftp, done) => sftp.stat(folder, done))).mtime);
    const replies = await session.request<FileEntry[]>((sftp, done) => sftp.readdir(folder, done));
    return replies
      .filter(({ attrs }) => dayOf(attrs.mtime) === today)
      .map(({ filename }) => Number(/^ccfsim-(\d{3})-/.exec(filename)?.[1] ?? 0));
  }
}
