import type { Catalog } from "../catalog/catalog.js";
import { InputError } from "../config/input-error.js";
import { quote } from "../config/schema-parts.js";
import { envelopeLayout } from "../formats/output-files/envelope.js";
import { keepHighValues } from "../formats/recode.js";
import { type FileShape, usualLength } from "../formats/record-file.js";
import type { Mistakes } from "../formats/rows/mistakes.js";
import { checkPassword } from "../formats/transmissions/build-transmission.js";
import { bytesToText, textToBytes } from "../records/code-page.js";
import { encodeField, FieldError, type FieldInput } from "../records/encode-field.js";
import { type Field, isBinary, type Layout, trimBlanks } from "../records/layout.js";
import { RecordWriter } from "../records/record-writer.js";
import { checkFieldNames, setValue, valueAt } from "../records/values.js";
import type { DecodedFileRecord } from "./decoded-json.js";

type GivenRecord = Pick<DecodedFileRecord, "role" | "layout" | "hidden" | "rest" | "length" | "signF"> & {
  fields: object;
};

/** Writes decoded records again, exactly as they are given, for the same form of file or another. */
export class DecodedEncoder {
  private readonly writers = new Map<Layout, RecordWriter>();
  private readonly lengthOf: (layout: Layout) => number;
  private readonly shared: readonly Layout[];

  constructor(
    private readonly from: FileShape,
    private readonly to: FileShape,
    private readonly catalog: Catalog,
    private readonly mistakes: Mistakes,
    private readonly password: string | undefined,
  ) {
    this.lengthOf = usualLength(to, catalog);
    const envelope = envelopeLayout(catalog, from.envelope ?? "none");
    this.shared = from.kind === "output" ? [envelope ?? []].flat() : catalog.files[0].layouts;
  }

  write(record: GivenRecord, line: number): string | undefined {
    try {
      const layout = this.layoutOf(record);
      checkFieldNames(record.fields, layout);
      const fields = record.hidden ? { ...record.fields, password: this.passwordFor(record) } : record.fields;
      for (const name of record.signF ?? []) this.giveSignF(fields, layout, name);
      const onMisfit = ({ value, reason }: FieldError, { name }: Field): void =>
        this.mistakes.add(line, name, name === "password" ? "does not fit its field" : `${quote(value)} ${reason}`);
      const text = this.writerOf(layout).write(fields, { onMisfit }).toString("latin1");
      const usual = this.lengthOf(layout);
      const whole = trimBlanks(text + (record.rest ?? "")).padEnd(record.length ?? usual);
      if (this.to.framing !== "fixed" || whole.length <= (record.length ?? usual)) return whole;
      throw new InputError(`runs to column ${whole.length}, and a fixed record has ${record.length ?? usual}`);
    } catch (error) {
      if (!(error instanceof InputError) || error.details.problems) throw error;
      this.mistakes.add(line, undefined, error.message);
      return undefined;
    }
  }

  private layoutOf({ role, layout: name }: GivenRecord): Layout {
    const own = role === "detail" || role === "reject" ? this.from.definition.layouts : [];
    const layout =
      own.find((each) => each.name === name) ?? this.shared.find((each) => each.name === name.replace(/^icm\./, ""));
    if (layout) return layout;
    throw new InputError(
      `no layout is named ${quote(name)}; there are ${[...own, ...this.shared].map((each) => each.name).join(", ")}`,
    );
  }

  /** A value that cannot take it, such as one that was edited to be negative, is written as usual. */
  private giveSignF(values: object, layout: Layout, name: string): void {
    const field = layout.fields.find((candidate) => candidate.name === name);
    if (!field) throw new InputError(`signF names ${quote(name)}, which is no field of ${layout.name}`);
    try {
      const raw = encodeField(valueAt(values, field), { ...field, signed: false }, this.from.encoding);
      setValue(values, field, { raw });
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
    }
  }

  private passwordFor({ hidden }: GivenRecord): string {
    if (hidden === "record" || this.password === undefined) {
      throw new InputError("this PSW record was hidden; decode the file again with --show-password");
    }
    checkPassword(this.password, this.catalog, this.to.encoding);
    return this.password;
  }

  private writerOf(layout: Layout): RecordWriter {
    const writer =
      this.writers.get(layout) ??
      new RecordWriter(layout, (value, field) => this.encode(value, field), this.to.encoding);
    this.writers.set(layout, writer);
    return writer;
  }

  private encode(value: FieldInput, field: Field): string {
    const { from, to } = this;
    if (typeof value === "boolean") throw new FieldError(field, String(value), "is neither text nor a number");
    if (!isBinary(field)) {
      const text = encodeField(value, field, to.encoding);
      return typeof value === "object" && value !== null ? keepHighValues(text, from.encoding, to.encoding) : text;
    }
    // The bytes of a packed or binary field are the same in every code page.
    return bytesToText(textToBytes(encodeField(value, field, from.encoding), from.encoding), to.encoding);
  }
}
