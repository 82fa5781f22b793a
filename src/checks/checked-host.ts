import type { Host } from "../host/host.js";

export type CheckedHost = Pick<Host, "state" | "journal" | "clock" | "limits" | "catalog" | "inspections" | "files">;

/** Where checks are made from. */
export interface Viewpoint {
  host: CheckedHost;
  /** Whose output files are meant, unless a check names another. */
  signon: string;
  /** Journal entries up to this one do not count. */
  after: number;
}
