import type { IsoDate } from "../../calendar/dates.js";
import type { Instant } from "../../calendar/eastern.js";
import type { OutputForm } from "../../formats/output-files/output-form.js";
import type { Door } from "../../store/journal-entry.js";

export interface FileInfo extends OutputForm {
  /** The function's name, or SPECx for a reload. */
  name: string;
  function: string;
  signon: string;
  /** The day on which the file was cut. */
  date: IsoDate;
  /** The date of its data, as its header gives it. */
  creationDate: IsoDate;
  opensAt: string;
  closesAt: string;
  recordCount: number;
  /** In bytes, in this envelope, encoding and framing. */
  size: number;
}

export interface Listed {
  info: FileInfo;
  /** The time that a folder shows for it. */
  at: Instant;
}

export interface FileRequest extends Partial<OutputForm> {
  door: Door;
  name: string;
  signon: string;
  /** Only looks: nothing is journalled, and no fault is used up, delays it or drops it. */
  peek?: boolean;
}
