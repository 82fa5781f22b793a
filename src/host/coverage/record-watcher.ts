import { type CodedField, codedFields } from "../../formats/samples/listed-codes.js";
import type { Encoding } from "../../records/code-page.js";
import { decodeField } from "../../records/decode-field.js";
import { fieldText, type Layout } from "../../records/layout.js";
import { shapeOf } from "../../records/shape.js";

/** Coded fields that stand side by side. */
interface Watch {
  position: number;
  length: number;
  fields: CodedField[];
  /** What they held in the record before. */
  last: string | undefined;
}

/** Notes the layouts and codes of one function's records. It sees every record of an upload, so it must be quick. */
export class RecordWatcher {
  private readonly coded = new WeakMap<Layout, Map<string, CodedField>>();
  /** By shape, since a field counts only in the records that have it. */
  private readonly watches = new WeakMap<Layout, Watch[]>();

  constructor(
    private readonly encoding: Encoding,
    private readonly met: { layouts: Set<string>; codes: Set<string> },
  ) {}

  see(text: string, layout: Layout): void {
    const shape = shapeOf(text, layout, this.encoding);
    const watches = this.watches.get(shape) ?? this.watch(layout, shape);
    for (const watch of watches) {
      const held = fieldText(text, watch);
      if (held === watch.last) continue;
      watch.last = held;
      for (const coded of watch.fields) this.note(text, coded);
    }
  }

  private note(text: string, { field, codes }: CodedField): void {
    const reading = String(decodeField(fieldText(text, field).padEnd(field.length), field, this.encoding) ?? "");
    for (const code of codes) if (code.reading === reading) this.met.codes.add(code.label);
  }

  private watch(layout: Layout, shape: Layout): Watch[] {
    const coded = this.coded.get(layout) ?? new Map(codedFields(layout).map((each) => [each.field.name, each]));
    this.coded.set(layout, coded);
    this.met.layouts.add(layout.name);
    const watches: Watch[] = [];
    for (const each of shape.fields.flatMap(({ name }) => coded.get(name) ?? [])) {
      const { position, length } = each.field;
      const before = watches.at(-1);
      if (before && before.position + before.length === position) {
        before.length += length;
        before.fields.push(each);
      } else {
        watches.push({ position, length, fields: [each], last: undefined });
      }
    }
    this.watches.set(shape, watches);
    return watches;
  }
}
