import { DEFAULT_DOCUMENT_LIMITS } from "../config/documents/source-document.js";

const MEGABYTE = 1024 * 1024;

/** Each limit is also a flag of `ccfsim serve`: uploadBytes is --max-upload-bytes. */
export const LIMITS = {
  uploadBytes: { value: 512 * MEGABYTE, about: "size of one upload" },
  connections: { value: 500, about: "connections to each door" },
  openHandles: { value: 64, about: "files that an SFTP connection has open, and temporary uploads held for a signon" },
  failedLogons: { value: 5, about: "wrong passwords on one connection" },
  logonSeconds: {
    value: 30,
    about: "seconds from connecting to logging on, or to the end of an HTTP request's headers",
  },
  idleSeconds: { value: 600, about: "seconds that a connection may be silent" },
  documentBytes: { value: DEFAULT_DOCUMENT_LIMITS.documentBytes, about: "size of a scenario or a JSON request" },
  documentDepth: { value: DEFAULT_DOCUMENT_LIMITS.documentDepth, about: "nesting of a scenario or a JSON request" },
  yamlTokens: { value: DEFAULT_DOCUMENT_LIMITS.yamlTokens, about: "words, marks and gaps in a YAML document" },
  journalEntries: { value: 20_000, about: "journal entries kept" },
  journalBytes: { value: 256 * MEGABYTE, about: "size of the journal with its compressed raw bytes" },
  replies: { value: 5000, about: "replies kept in one SFTP folder" },
  snapshots: { value: 32, about: "snapshots kept" },
} as const;

export type Limits = Record<keyof typeof LIMITS, number>;

/** A timer overflows a little beyond this. */
export const MOST_SECONDS = 2_000_000;

export function limitsWith(changes: Partial<Limits> = {}): Limits {
  const names = Object.keys(LIMITS) as (keyof Limits)[];
  const limits = Object.fromEntries(names.map((name) => [name, changes[name] ?? LIMITS[name].value])) as Limits;
  for (const name of ["logonSeconds", "idleSeconds"] as const) limits[name] = Math.min(limits[name], MOST_SECONDS);
  return limits;
}
