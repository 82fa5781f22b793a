import type { Encoding } from "./code-page.js";
import { compileMaker, type ValuesMaker } from "./compile-values.js";
import { decodeField, Unreadable } from "./decode-field.js";
import { type Field, type FieldValue, fieldText, type Layout } from "./layout.js";
import { countReason, miscounts, shapeOf } from "./shape.js";
import { type RecordValues, setValue } from "./values.js";

export interface FieldProblem {
  field: Field;
  text: string;
  unreadable: Unreadable;
}

export interface DecodedRecord<Values = RecordValues> {
  /** Without fillers, and without the fields that are in `problems`. */
  values: Partial<Values>;
  problems: FieldProblem[];
}

// A maker follows from its layout alone, so hosts can share it.
const MAKERS = new WeakMap<Layout, ValuesMaker>();

/** Reads records of one layout. Most fields are as in the record before, so only the others are decoded. */
export class RecordReader {
  private shape: Layout | undefined;
  /** What each field held the last time, if that could be read, and its value. */
  private texts: (string | undefined)[] = [];
  private inOrder: (FieldValue | undefined)[] = [];

  constructor(
    private readonly layout: Layout,
    private readonly encoding: Encoding = "ascii",
  ) {}

  read<Values = RecordValues>(record: string): DecodedRecord<Values> {
    const { layout, encoding } = this;
    const padded = record.padEnd(layout.length);
    const shape = shapeOf(padded, layout, encoding);
    const problems = this.readFields(padded, shape);
    const values = makerOf(shape)(this.inOrder);
    for (const count of shape === layout ? [] : miscounts(padded, layout, shape, encoding)) {
      const field = count.counter;
      if (problems.some((problem) => problem.field.name === field.name)) continue;
      const unreadable = new Unreadable("invalid", countReason(count));
      problems.push({ field, text: fieldText(padded, field), unreadable });
      setValue(values, field, undefined);
    }
    return { values: values as Partial<Values>, problems };
  }

  private readFields(record: string, shape: Layout): FieldProblem[] {
    if (shape !== this.shape) {
      this.shape = shape;
      this.texts = new Array(shape.fields.length);
      this.inOrder = new Array(shape.fields.length);
    }
    const { texts, inOrder } = this;
    const problems: FieldProblem[] = [];
    let index = -1;
    for (const field of shape.fields) {
      index++;
      if (field.type === "filler") continue;
      const text = fieldText(record, field);
      if (text === texts[index]) continue;
      const value = decodeField(text, field, this.encoding);
      const isUnreadable = value instanceof Unreadable;
      if (isUnreadable) problems.push({ field, text, unreadable: value });
      texts[index] = isUnreadable ? undefined : text;
      inOrder[index] = isUnreadable ? undefined : value;
    }
    return problems;
  }
}

function makerOf(shape: Layout): ValuesMaker {
  let maker = MAKERS.get(shape);
  if (!maker) {
    maker = compileMaker(shape);
    MAKERS.set(shape, maker);
  }
  return maker;
}
