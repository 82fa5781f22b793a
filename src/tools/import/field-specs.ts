import { buildField } from "../../catalog/build-field.js";
import type { FieldSpec } from "../../catalog/function-file-schema.js";
import { decodeField } from "../../records/decode-field.js";
import { encodeField, FieldError } from "../../records/encode-field.js";
import type { Field } from "../../records/layout.js";
import { CopybookError, type Warn } from "./copybook-error.js";
import type { FieldKind } from "./field-type.js";
import { descendants, extentOf, type Item } from "./items.js";
import { uniqueNames } from "./names.js";

const DEEPEST_NESTING = 10;

/** Turns one record's items into the fields of a function file. */
export class FieldSpecs {
  readonly fields: FieldSpec[];
  /** For the fields that every record has, the values that VALUE or level 88 gives them. */
  readonly marks: { field: FieldSpec; values: string[] }[] = [];
  private readonly names: Map<Item, string>;
  private readonly redefined: Set<Item | undefined>;

  constructor(
    record: Item,
    reserved: readonly string[],
    private readonly warn: Warn,
  ) {
    const items = descendants(record);
    this.redefined = new Set(items.map(({ base }) => base));
    const named = items.filter((item) => (item.kind && item.name !== undefined) || this.standsAlone(item));
    this.names = uniqueNames(named, reserved);
    this.fields = this.membersOf(record, 0);
  }

  /** Any other group only gives its items a common name, and is left out. */
  private standsAlone(item: Item): boolean {
    return item.occurs !== undefined || item.base !== undefined || this.redefined.has(item);
  }

  private membersOf({ children }: Item, depth: number): FieldSpec[] {
    return children.flatMap((item) =>
      item.kind || this.standsAlone(item) ? this.specOf(item, depth) : this.membersOf(item, depth),
    );
  }

  private specOf(item: Item, depth: number): FieldSpec {
    const { line, at, base, room } = item;
    if (depth >= DEEPEST_NESTING)
      throw new CopybookError(line, `OCCURS and REDEFINES are nested more than ${DEEPEST_NESTING} deep`);
    if (base)
      this.warn(
        line,
        `${item.name ?? "FILLER"} redefines ${base.name}, and only the first form is read until it has a \`when\``,
      );
    const spare = room - extentOf(item);
    const spec = this.ownSpec(item, spare > 0 ? depth + 1 : depth);
    if (base) return { ...spec, redefines: this.firstFormName(base) };
    if (spare === 0) return spec;
    const rest: FieldSpec = { at: at + extentOf(item), length: spare, type: "filler" };
    return { at, length: room, name: this.firstFormName(item), type: "group", fields: [spec, rest] };
  }

  /** A form that is shorter than one which redefines it stands in a group that fills it out. */
  private firstFormName(item: Item): string {
    let name = this.names.get(item) as string;
    const taken = item.room > extentOf(item) ? [...this.names.values()] : [];
    while (taken.includes(name)) name += "Area";
    return name;
  }

  private ownSpec(item: Item, depth: number): FieldSpec {
    const { at, length, kind, occurs, counter } = item;
    const name = this.names.get(item);
    if (kind && occurs === undefined) {
      const field = this.elementary(item, kind, name);
      const values = item.values ?? item.conditions.flatMap(({ values = [] }) => values);
      if (depth === 0 && !this.standsAlone(item)) this.marks.push({ field, values: fitting(values, field) });
      return field;
    }
    if (kind && item.name === undefined && !counter) return { at, length: extentOf(item), type: "filler" };
    const fields = kind ? [this.elementary(item, kind, "value")] : this.membersOf(item, depth + 1);
    return {
      at,
      length,
      name,
      type: "group",
      occurs,
      dependingOn: counter && this.names.get(counter),
      about: item.name,
      fields,
    };
  }

  private elementary(item: Item, { length, type, ...options }: FieldKind, name: string | undefined): FieldSpec {
    const { line, at, conditions, picture } = item;
    if (item.name === undefined) return { at, length, type: "filler" };
    const about = picture === undefined ? item.name : `${item.name}, PIC ${picture}`;
    const spec = { at, length, name, type, ...options, about };
    fieldOf(spec, (key, message) => {
      throw new CopybookError(line, `the ${key} of ${item.name} ${message}`);
    });
    // Where several conditions share a value, the one with the fewest values says most about it.
    const codes = conditions
      .toSorted((a, b) => (b.values?.length ?? 0) - (a.values?.length ?? 0))
      .flatMap(({ name = "", values = [] }) => fitting(values, spec).map((value) => [value, name]));
    return codes.length > 0 ? { ...spec, codes: Object.fromEntries(codes) } : spec;
  }
}

function fieldOf(spec: FieldSpec, report: (key: string, message: string) => void = () => {}): Field {
  return buildField(spec, spec.type as Field["type"], report);
}

/** Those of the values that the field can hold, as `decode` gives them. */
function fitting(values: string[], spec: FieldSpec): string[] {
  const field = fieldOf(spec);
  return values.flatMap((value) => {
    try {
      return String(decodeField(encodeField(value, field, "ascii"), field, "ascii") ?? "");
    } catch (error) {
      if (error instanceof FieldError) return [];
      throw error;
    }
  });
}
