import type { Instant } from "../../../calendar/eastern.js";
import type { HeldBytes } from "../../../records/bytes/byte-source.js";
import type { Entry } from "./entries.js";

export interface Download {
  bytes: HeldBytes;
  at: Instant;
}

/** A folder of files. An undefined or false answer means no such file. */
export interface Folder {
  list(): Promise<Entry[]>;
  stat(name: string): Promise<Entry | undefined>;
  open(name: string): Promise<Download | undefined>;
  remove(name: string): Promise<boolean>;
}
