import type { CatalogLayout, ErrorDefinition } from "../catalog/definitions.js";
import type { ErrorBook } from "../catalog/error-book.js";
import type { ErrorNames } from "../catalog/record-types.generated.js";
import type { Encoding } from "../records/code-page.js";
import { type Field, fieldNamed, fieldText, type Place } from "../records/layout.js";
import { type RecordValues, setValue } from "../records/record-codec.js";
import { type FieldProblem, RecordReader } from "../records/record-reader.js";
import type { JournalError } from "../store/journal-entry.js";
import { WHOLE_RECORD } from "../store/journal-entry.js";

/** The name of a field, or the path of a group's member: `commodities[0].name`. */
export type FieldName<Values> = (keyof Values & string) | `${keyof Values & string}[${number}].${string}`;

/** A record under edit, with the errors found so far. */
export class InputRecord<Values = object, ErrorName extends string = string> {
  /** A field that has failed is undefined here, so that later edits skip it. */
  readonly values: Partial<Values>;
  readonly unreadable: readonly FieldProblem[];
  /** In field order, one for a field. */
  readonly errors: JournalError[] = [];
  readonly warnings: string[] = [];

  constructor(
    readonly number: number,
    readonly text: string,
    /** The bare header, if the record is of none of the function's layouts. */
    readonly layout: CatalogLayout,
    readonly encoding: Encoding,
    private readonly book: ErrorBook,
    reader: RecordReader = new RecordReader(layout, encoding),
  ) {
    ({ values: this.values, problems: this.unreadable } = reader.read<Values>(text));
  }

  /** `detail` adds the facts of this case to the error's general text. */
  reject<Name extends FieldName<Values>>(name: Name, error: ErrorName | ErrorNames["icm"], detail?: string): undefined {
    this.rejectField(fieldNamed(this.layout, name), error, detail);
  }

  rejectField(field: Field, error: string, detail?: string): void {
    setValue(this.values as RecordValues, field, undefined);
    this.rejectAt(field, error, detail);
  }

  /** For an error that is about the record rather than one of its fields. It sorts last. */
  rejectWhole(error: ErrorName | ErrorNames["icm"], detail?: string): undefined {
    this.rejectAt({ name: WHOLE_RECORD, position: 1, length: this.text.length }, error, detail);
  }

  /** For an error that a fault raises, which need not be one of this function's. */
  rejectWith(error: ErrorDefinition, detail: string): void {
    const field = this.layout.fields.find(({ edits = {} }) => Object.values(edits).includes(error.code));
    if (field) setValue(this.values as RecordValues, field, undefined);
    this.rejectAt(field ?? { name: WHOLE_RECORD, position: 1, length: this.text.length }, error, detail);
  }

  hasFailed<Name extends FieldName<Values>>(name: Name): boolean {
    return this.errors.some((error) => error.field === name);
  }

  /** The field's characters as they were sent. */
  raw<Name extends FieldName<Values>>(name: Name): string {
    return fieldText(this.text, fieldNamed(this.layout, name));
  }

  private rejectAt(
    { name, position, length }: Place,
    error: string | ErrorDefinition,
    detail: string | undefined,
  ): void {
    if (this.errors.some((earlier) => earlier.field === name)) return;
    const definition = typeof error === "string" ? this.book.get(error) : error;
    if (!definition) throw new Error(`No error is named ${error}.`);
    const { fieldCode, errorCode, fix } = definition;
    const value = name === WHOLE_RECORD ? "" : fieldText(this.text, { position, length });
    const text = detail === undefined ? definition.text : `${definition.text}: ${detail}`;
    this.errors.push({ record: this.number, field: name, position, length, value, fieldCode, errorCode, text, fix });
    this.errors.sort((a, b) => orderOf(a) - orderOf(b));
  }
}

function orderOf({ field, position }: JournalError): number {
  return field === WHOLE_RECORD ? Number.MAX_SAFE_INTEGER : position;
}
