import { constants } from "node:fs";
import type { Attributes, FileEntry } from "ssh2";
import { type Instant, toEastern } from "../../../calendar/eastern.js";

export interface Entry {
  name: string;
  /** Absent for a folder. */
  size?: number;
  at: Instant;
}

const OWNER = 1000;
const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

export function attributesOf({ size, at }: Omit<Entry, "name">): Attributes {
  const mode = size === undefined ? constants.S_IFDIR | 0o755 : constants.S_IFREG | 0o644;
  const seconds = Math.min(Math.floor(at / 1000), 2 ** 32 - 1);
  return { mode, size: size ?? 0, uid: OWNER, gid: OWNER, atime: seconds, mtime: seconds };
}

/** With the `ls -l` line that many clients show, or even parse, in place of the attributes. */
export function listingOf(entry: Entry, owner: string): FileEntry {
  const { date, time } = toEastern(entry.at);
  const month = Number(date.slice(5, 7));
  const when = `${MONTHS.slice(month * 3 - 3, month * 3)} ${date.slice(8).replace(/^0/, " ")} ${time.slice(0, 5)}`;
  const permissions = entry.size === undefined ? "drwxr-xr-x" : "-rw-r--r--";
  const longname = `${permissions}    1 ${owner} ${owner} ${String(entry.size ?? 0).padStart(10)} ${when} ${entry.name}`;
  return { filename: entry.name, longname, attrs: attributesOf(entry) };
}
