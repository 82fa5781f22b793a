import type { Instant } from "../../calendar/eastern.js";
import type { Catalog } from "../../catalog/catalog.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import type { OutputForm } from "../../formats/output-files/output-form.js";
import type { RecordFile } from "../../formats/record-file.js";

export interface SampleRequest extends Partial<Omit<OutputForm, "tape">> {
  catalog: Catalog;
  definition: FunctionDefinition;
  /** In its full form. */
  signon: string;
  /** The time that an envelope or a reply shows. */
  now: Instant;
  seed: number;
}

export interface SampleFile {
  name: string;
  about: string;
  bytes: Buffer;
  /** What the bytes mean. */
  reading: RecordFile;
}
