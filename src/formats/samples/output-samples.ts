import type { FunctionDefinition } from "../../catalog/definitions.js";
import { InputError } from "../../config/input-error.js";
import { encodeField } from "../../records/encode-field.js";
import { type Field, fieldText } from "../../records/layout.js";
import { canOccur } from "../../records/shape.js";
import { SAMPLE_NAMES, type SampleName } from "../../scenario/faults/sample-names.js";
import * as edges from "./edges.js";
import { codedFields } from "./listed-codes.js";
import { PlainValues } from "./plain-values.js";
import { type Aim, RecordMaker, type SampleRecord } from "./record-maker.js";

export interface SampleOptions {
  /** The participant whose file it is, in eight characters. */
  owner: string;
  seed?: number;
}

interface SampleKind {
  about: string;
  records(maker: RecordMaker): Iterable<SampleRecord | undefined>;
}

export const DEFAULT_SEED = 1;

const KINDS: Record<SampleName, SampleKind> = {
  layouts: { about: "every layout and form, with plain values", records: everyForm },
  codes: { about: "every listed code", records: everyCode },
  largest: atEdge("the largest numbers", edges.largest),
  smallest: atEdge("the smallest numbers above zero", edges.smallest),
  zero: atEdge("zero in every number", edges.zero),
  negative: atEdge("negative numbers", edges.negative),
  signs: atEdge("each digit with each sign punched over it", edges.signs),
  "full-text": atEdge("text that fills its fields", edges.fullText),
  "blank-text": atEdge("blank text", edges.blankText),
  "awkward-text": atEdge("quotes, commas and the characters in which code pages differ", edges.awkwardText),
  "leap-day": atEdge("29 February, and the last day of a leap year", edges.leapDay),
  "no-value": atEdge("blanks, low-values or high-values in the fields that may have no value", edges.noValue, true),
  empty: { about: "no records", records: () => [] },
};

export interface OutputSample {
  name: SampleName;
  about: string;
  records: SampleRecord[];
}

/** Undefined if the function has no field that the sample is about, such as `negative` where nothing has a sign. */
export function outputSample(
  { layouts }: FunctionDefinition,
  name: SampleName,
  { owner, seed = DEFAULT_SEED }: SampleOptions,
): OutputSample | undefined {
  const kind = KINDS[name];
  const plain = new PlainValues(seed);
  const made = layouts.flatMap((layout) => [...kind.records(new RecordMaker(layout, layouts, plain, owner))]);
  const records = made.filter((record) => record !== undefined);
  return records.length > 0 || name === "empty" ? { name, about: kind.about, records } : undefined;
}

/** All that the function has. */
export function outputSamples(definition: FunctionDefinition, options: SampleOptions): OutputSample[] {
  return SAMPLE_NAMES.flatMap((name) => outputSample(definition, name, options) ?? []);
}

export function checkHasSample(definition: FunctionDefinition, name: SampleName): void {
  const options = { owner: "" };
  if (outputSample(definition, name, options)) return;
  const names = outputSamples(definition, options).map((sample) => sample.name);
  throw new InputError(`${definition.name} has no field for the sample ${name}. Its samples are ${names.join(", ")}.`);
}

/** Enough records to have each of the fields at least once. */
function* showing(fields: Field[], make: (aim: Aim) => ReturnType<RecordMaker["make"]>): Generator<SampleRecord> {
  const shown = new Set<string>();
  // The fields of one form share their conditions, so where one cannot be had, none can.
  const hopeless = new Set<Field["conditions"]>();
  for (const field of fields) {
    if (shown.has(field.name) || hopeless.has(field.conditions)) continue;
    const record = make({ field });
    if (record) yield record;
    else hopeless.add(field.conditions);
    for (const { name } of record?.shape.fields ?? []) shown.add(name);
  }
}

/** Also each value that selects a layout or a form, and each counted list with no item and with one. */
function* everyForm(maker: RecordMaker): Generator<SampleRecord | undefined> {
  const { layout, selectors } = maker;
  const fields = layout.fields.filter((field) => canOccur(field, layout));
  const records = [...showing(fields, (aim) => maker.make(aim))];
  const aims = [
    ...selectors.flatMap(({ field, anyOf }) => anyOf.map((text) => ({ field, text }))),
    ...(layout.counts ?? []).flatMap(({ counter: field }) =>
      [0, 1].map((count) => ({ field, text: encodeField(count, field, "ascii") })),
    ),
  ];
  for (const aim of aims.filter(({ field }) => !field.group?.index)) {
    const record = records.some(({ text }) => fieldText(text, aim.field) === aim.text) ? undefined : maker.make(aim);
    if (record) records.push(record);
  }
  yield* records;
}

function* everyCode(maker: RecordMaker): Generator<SampleRecord | undefined> {
  const coded = new Map(codedFields(maker.layout).map((each) => [each.field.name, each]));
  const shown = new Set<string>();
  const nextCode = ({ name }: Field): { raw: string } | undefined => {
    const code = coded.get(name)?.codes.find(({ label }) => !shown.has(label));
    return code && { raw: code.text };
  };
  for (const { field, codes } of coded.values()) {
    for (const { label, text } of codes) {
      const record = shown.has(label) ? undefined : maker.make({ field, text }, nextCode);
      if (!record) continue;
      yield record;
      for (const each of record.shape.fields) {
        const code = coded.get(each.name)?.codes.find((code) => code.text === fieldText(record.text, each));
        if (code) shown.add(code.label);
      }
    }
  }
}

/** A coded field keeps to its codes, unless `evenIfCoded`. */
function atEdge(about: string, edge: edges.Edge, evenIfCoded = false): SampleKind {
  function* records(maker: RecordMaker): Generator<SampleRecord> {
    const open = maker.layout.fields.filter((field) => maker.isOpen(field) && (evenIfCoded || !field.codes));
    const values = new Map(open.map((field) => [field.name, edge(field)]));
    for (let round = 0; ; round++) {
      const choose = ({ name }: Field): string | null | undefined => values.get(name)?.[round];
      const fields = open.filter((field) => choose(field) !== undefined);
      if (fields.length === 0) return;
      yield* showing(fields, (aim) => maker.make(aim, choose));
    }
  }
  return { about, records };
}
