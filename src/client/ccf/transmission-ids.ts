import { randomBytes } from "node:crypto";
import type { FileEntry, Stats } from "ssh2";
import { toEastern } from "../../calendar/eastern.js";
import type { Session } from "./session.js";

const IDS = 999;

/** The ID lets later runs see that it is used. The rest keeps two senders from reading each other's replies. */
export function uploadName(id: number | undefined): string {
  return `ccfsim-${String(id ?? 0).padStart(3, "0")}-${randomBytes(6).toString("hex")}`;
}

/**
 * The transmission IDs to try, in order. Today's replies show which ones this client has used. Only a refusal shows
 * another program's, and each try is a whole upload, so the steps double.
 */
export async function idsToTry(session: Session, functionName: string): Promise<number[]> {
  const folder = `/reply/${functionName}`;
  const dayOf = (seconds: number): string => toEastern(seconds * 1000).date;
  // A folder's time is the host's present, which need not be ours.
  const today = dayOf((await session.request<Stats>((sftp, done) => sftp.stat(folder, done))).mtime);
  const replies = await session.request<FileEntry[]>((sftp, done) => sftp.readdir(folder, done));
  const used = new Set(
    replies.flatMap(({ filename, attrs }) =>
      dayOf(attrs.mtime) === today ? Number(/^ccfsim-(\d{3})-/.exec(filename)?.[1] ?? 0) : [],
    ),
  );
  const highest = Math.max(0, ...used);
  const inTurn = Array.from({ length: IDS }, (_, i) => ((highest + i) % IDS) + 1);
  const unused = inTurn.filter((id) => !used.has(id));
  const candidates = unused.length > 0 ? unused : inTurn;
  return candidates.filter((_, i) => Number.isInteger(Math.log2(i + 1)) || i === candidates.length - 1);
}
