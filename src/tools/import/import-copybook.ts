import { basename } from "node:path";
import type { Catalog } from "../../catalog/catalog.js";
import { HEADER_LENGTH } from "../../catalog/definitions.js";
import { extent } from "../../catalog/field-tree.js";
import type { FieldSpec } from "../../catalog/function-file-schema.js";
import { catalogWith, loadCatalog } from "../../catalog/load-catalog.js";
import { LONGEST_IN_ENVELOPE } from "../../catalog/read-function-file.js";
import { SourceDocument } from "../../config/documents/source-document.js";
import { InputError, problemsError } from "../../config/input-error.js";
import { didYouMean } from "../../config/nearest.js";
import { quote } from "../../config/schema-parts.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import { fieldNamed } from "../../records/layout.js";
import { wrappingOf } from "../../records/splitting/wrappings.js";
import { CopybookError, type Warn } from "./copybook-error.js";
import { type Entry, readEntries } from "./entries.js";
import { FieldSpecs } from "./field-specs.js";
import { functionText, type ImportedLayout } from "./function-text.js";
import { type Item, recordsOf } from "./items.js";
import { uniqueNames } from "./names.js";
import { type SourceFormat, sourceLines, wordsOf } from "./words.js";

export interface ImportOptions {
  /** Of the function. */
  name: string;
  /** What messages call the copybook. */
  file: string;
  input?: boolean;
  /** The one level-01 record to take. */
  record?: string;
}

export interface Imported {
  /** A function file. */
  text: string;
  /** Our functions, and this one. */
  catalog: Catalog;
  warnings: string[];
}

const MOST_COPYBOOK_BYTES = 1024 * 1024;
const MOST_FIELDS = 100_000;

const FORMATS: SourceFormat[] = ["fixed", "free", "wide"];

export function importCopybook(source: ByteSource, options: ImportOptions): Imported {
  const { file, input } = options;
  const name = options.name.toUpperCase();
  if (!(input ? /^[A-Z][A-Z\d]{2,3}$/ : /^[A-Z][A-Z\d]{2,5}$/).test(name)) {
    throw new InputError(
      `${quote(options.name)} is not a function name: a letter and then 2 to ${input ? 3 : 5} letters or digits.`,
    );
  }
  if (source.size > MOST_COPYBOOK_BYTES)
    throw new InputError(`${file} is over the limit of ${MOST_COPYBOOK_BYTES} bytes.`, "too-large");
  const wrapping = wrappingOf(source);
  if (wrapping) throw new InputError(`${file} is ${wrapping.kind}, not a copybook.`);
  const warnings: { line: number; message: string }[] = [];
  const warn: Warn = (line, message) => warnings.push({ line, message });
  try {
    const records = chosenRecords(readRecords(sourceLines(source.read(0, source.size)), warn), options);
    const text = textOf(records, { ...options, name }, warn);
    return {
      text,
      catalog: catalogWith([SourceDocument.fromBytes(`the function file made from ${file}`, Buffer.from(text))]),
      warnings: warnings.sort((a, b) => a.line - b.line).map(({ line, message }) => `${file}:${line}: ${message}.`),
    };
  } catch (error) {
    if (!(error instanceof CopybookError)) throw error;
    throw problemsError("The copybook", [{ file, line: error.line, message: error.message }]);
  }
}

/** Nothing in a copybook need say how it is laid out. If no format reads it, the one that got furthest says why. */
function readRecords(lines: string[], warn: Warn): Item[] {
  const failures: CopybookError[] = [];
  for (const format of FORMATS) {
    let entries: Entry[];
    try {
      entries = readEntries(wordsOf(lines, format));
    } catch (error) {
      if (!(error instanceof CopybookError)) throw error;
      failures.push(error);
      continue;
    }
    if (entries.length > 0) return recordsOf(entries, warn);
  }
  if (failures.length < FORMATS.length) throw new CopybookError(1, "it describes no data");
  throw failures.reduce((furthest, next) => (next.line > furthest.line ? next : furthest));
}

function chosenRecords(records: Item[], { file, record: wanted }: ImportOptions): Item[] {
  if (wanted === undefined) return records;
  const record = records.find(({ name }) => name === wanted.toUpperCase());
  if (record) return [record];
  const names = records.flatMap(({ name }) => name ?? []);
  throw new InputError(`${file} has no level-01 record ${quote(wanted)}${didYouMean(wanted, names)}`);
}

function textOf(records: Item[], { name, file, input }: ImportOptions, warn: Warn): string {
  const ours = loadCatalog();
  const header = ours.codec("icm.header").layout;
  const layoutNames = uniqueNames(records);
  const specs = records.map(
    (record) => new FieldSpecs(record, input ? header.fields.map((field) => field.name) : [], warn),
  );
  let size = 0;
  for (const [i, { fields }] of specs.entries()) {
    size += sizeOf(fields);
    if (size <= MOST_FIELDS) continue;
    throw new CopybookError(
      records[i]?.line ?? 1,
      `is over the limit of ${MOST_FIELDS} fields, with each occurrence counted`,
    );
  }
  const whens = selectors(specs, input ? HEADER_LENGTH : 0);
  const layouts = records.map((record, i): ImportedLayout => {
    const { fields, marks } = specs[i] as FieldSpecs;
    const layout = { name: layoutNames.get(record) as string, length: record.length, when: whens?.[i], fields };
    if (!input) return layout;
    const { position, length } = fieldNamed(header, "recordType");
    const [type = ""] = marks.find(({ field }) => field.at === position && field.length === length)?.values ?? [];
    const recordType = /^[A-Z\d]+$/.test(type) ? type : name;
    return { ...layout, header: true, recordType, fields: afterHeader(layout, record, warn) };
  });
  const [, unused] = whens ? [] : records;
  if (unused)
    warn(
      unused.line,
      `nothing tells the records apart, so only ${records[0]?.name ?? "the first"} is used; --record takes another`,
    );
  const own = {
    name,
    direction: input ? "input" : "output",
    title: `From ${basename(file).replace(/\p{C}/gu, "")}`,
    standalone: ours.find(name) ? true : undefined,
    window: input ? { opens: "00:00", closes: "24:00" } : { opens: "00:00", closes: "replaced" },
    envelopes: !input && records.some(({ length }) => length > LONGEST_IN_ENVELOPE) ? ["none"] : undefined,
    layouts: unused && [layouts[0]?.name],
  };
  const comments = {
    window: "A copybook gives no hours, so it is always open. Put in those of its guide.",
    layouts:
      "To use the other layouts too, give each a `when`, such as `when: { recordKind: H }`, and delete this key.",
  };
  return functionText(own, comments, layouts);
}

function sizeOf(specs: FieldSpec[]): number {
  return specs.reduce((size, { occurs = 1, fields }) => size + 1 + (fields ? occurs * (1 + sizeOf(fields)) : 0), 0);
}

/** The `when` of each record, if they all have a field in one place to which each gives values of its own. */
function selectors(records: FieldSpecs[], after: number): Record<string, string[]>[] | undefined {
  if (records.length < 2) return undefined;
  for (const { field: first } of records[0]?.marks.filter(({ field }) => field.at > after) ?? []) {
    const marks = records.flatMap(({ marks }) =>
      marks.filter(({ field, values }) => field.at === first.at && field.length === first.length && values.length > 0),
    );
    const values = marks.flatMap((mark) => [...new Set(mark.values)]);
    // VALUE SPACES and VALUE ZERO only clear a field.
    const isInitial = marks.some((mark) => mark.values.every((value) => /^[0.]*$/.test(value)));
    if (marks.length < records.length || new Set(values).size < values.length || isInitial) continue;
    return marks.map(({ field, values }) => ({ [field.name ?? `filler${field.at}`]: values }));
  }
  return undefined;
}

function afterHeader({ fields }: ImportedLayout, { line, name = "the record" }: Item, warn: Warn): FieldSpec[] {
  if (!fields.some((field) => field.redefines === undefined && field.at + extent(field) === HEADER_LENGTH + 1)) {
    throw new CopybookError(
      line,
      `an input record starts with the standard header, and no field of ${name} ends at ${HEADER_LENGTH}`,
    );
  }
  warn(
    line,
    `the first ${HEADER_LENGTH} bytes of ${name} are taken to be the standard header, and get its field names`,
  );
  return fields.filter(({ at }) => at > HEADER_LENGTH);
}
