import { isAscii } from "node:buffer";
import type { Catalog } from "../../catalog/catalog.js";
import type { CatalogLayout, FunctionDefinition } from "../../catalog/definitions.js";
import { once } from "../../config/once.js";
import { type ByteSource, chunksOf } from "../../records/bytes/byte-source.js";
import type { Encoding } from "../../records/code-page.js";
import { isBinary, layoutOf, trimBlanks } from "../../records/layout.js";
import { type DetectedForm, detectForm } from "../../records/splitting/detect-form.js";
import { toSingleByte } from "../../records/splitting/single-byte.js";
import { FramingError, type ReportSlip } from "../../records/splitting/slips.js";
import { type FramedRecord, splitRecords } from "../../records/splitting/split-records.js";
import { misframing, withoutPadding } from "./misframing.js";
import { Refusal } from "./refusal.js";

export interface UploadRecord {
  /** Exactly as long as its layout. */
  text: string;
  number: number;
  offset: number;
  kind: "password" | "detail" | "trailer";
}

const TAB_BYTE = 0x09;
export const TAB = "a tab stands where the layout needs blanks.";

/** The length to which a fixed file pads every record: the function's, or the trailer's if that is longer. */
export function paddedLength(definition: FunctionDefinition, catalog: Catalog): number {
  return Math.max(definition.recordLength, catalog.codec("icm.trailer").layout.length);
}

/** A file that was sent to an input function. Reading does not consume it. */
export class Upload {
  readonly form: DetectedForm;
  readonly width: number;
  private readonly password: CatalogLayout;
  private readonly trailer: CatalogLayout;
  private readonly allText: boolean;
  private readonly isPlainAscii = once(() => isPlainAscii(this.source, this.form));

  constructor(
    readonly source: ByteSource,
    private readonly definition: FunctionDefinition,
    catalog: Catalog,
    /** The signon's own encoding, which settles which EBCDIC page is meant. */
    profile?: Encoding,
  ) {
    this.width = paddedLength(definition, catalog);
    this.form = detectForm(source, { width: this.width, ebcdic: profile === "cp1047" ? profile : "cp037" });
    this.password = catalog.codec("icm.password").layout;
    this.trailer = catalog.codec("icm.trailer").layout;
    this.allText = !definition.layouts.some((layout) => layout.fields.some(isBinary));
  }

  /** The records as they are framed, with no look at their lengths. */
  framed(report: ReportSlip = () => {}): Generator<FramedRecord> {
    return withoutPadding(splitRecords(this.source, this.form, this.width, report), report);
  }

  /** The refusal of a file whose records were joined, folded or cut on their way. */
  misframed(): Refusal | undefined {
    const found = misframing(this.source, this.form, this.definition, this.width);
    return found && Refusal.at("112", found.cause, 1, 1, found.remedy);
  }

  /** The records with slips repaired. Throws `FramingError` at the first that cannot be. */
  *records(report: ReportSlip = () => {}): Generator<UploadRecord> {
    const envelope = [this.password, this.trailer];
    const checksText = this.allText && !this.isPlainAscii();
    for (const record of this.framed(report)) {
      const own = layoutOf(record.text, envelope);
      const kind = own === this.password ? "password" : own ? "trailer" : "detail";
      const layout =
        own ??
        layoutOf(record.text, this.definition.layouts, this.form.encoding) ??
        (this.definition.layouts[0] as CatalogLayout);
      const tab = checksText ? record.text.indexOf("\t") : -1;
      if (tab >= 0) throw new FramingError(TAB, record.number, record.offset, tab + 1);
      const text = this.form.encoding === "ascii" && checksText ? plainText(record, layout, report) : record.text;
      yield { text: this.fit(text, record, layout, report), number: record.number, offset: record.offset, kind };
    }
  }

  private fit(text: string, { number, offset }: FramedRecord, { length }: CatalogLayout, report: ReportSlip): string {
    if (text.length === length) return text;
    const excess = text.slice(length).search(/[^ ]/);
    if (excess >= 0) {
      const what = /^[\0 ]+$/.test(text.slice(length)) ? "padding of zero bytes" : "data";
      const reason = `${what} runs to column ${trimBlanks(text).length}, past the record's length of ${length}.`;
      throw new FramingError(reason, number, offset, length + excess + 1);
    }
    if (text.length < length) {
      report({ kind: "stripped-blanks", record: number, cause: "Trailing blanks are missing from a short record." });
    } else if (text.length !== this.width) {
      report({ kind: "extra-blanks", record: number, cause: "Blanks run past the record's length." });
    }
    return text.slice(0, length).padEnd(length);
  }
}

/** Whether no record can have a tab or an accent. This is far quicker than asking of each record. */
function isPlainAscii(source: ByteSource, form: DetectedForm): boolean {
  if (form.encoding !== "ascii" || form.utf16) return false;
  for (const chunk of chunksOf(source)) if (!isAscii(chunk) || chunk.includes(TAB_BYTE)) return false;
  return true;
}

function plainText(record: FramedRecord, layout: CatalogLayout, report: ReportSlip): string {
  if (!/[\x80-\uffff]/.test(record.text)) return record.text;
  const text = toSingleByte(record, layout);
  const column = record.text.search(/[\x80-\uffff]/) + 1;
  report({
    kind: "accented-letter",
    record: record.number,
    column,
    cause: "An accented letter or other sign is not ASCII.",
  });
  return text;
}
