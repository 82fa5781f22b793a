import type { CatalogLayout, FunctionDefinition } from "../../catalog/definitions.js";
import { didYouMean } from "../../config/nearest.js";
import { quote } from "../../config/schema-parts.js";
import type { Encoding } from "../../records/code-page.js";
import { decodeField, Unreadable } from "../../records/decode-field.js";
import { encodeField, FieldError, type FieldInput } from "../../records/encode-field.js";
import { type Field, isDigits, trimBlanks } from "../../records/layout.js";
import { hasShapes, valuesOf } from "../../records/shape.js";
import { shapeFor } from "../../records/shape-for.js";
import { fullId } from "../../store/collections/parts.js";
import { cellValue } from "./cell-value.js";
import { DecimalCommas } from "./decimal-commas.js";
import type { Mistakes } from "./mistakes.js";
import type { NumberStyle } from "./number-cell.js";
import { type Cell, keyOf, LAYOUT_COLUMN, type Row } from "./row.js";

export interface RowSettings {
  definition: FunctionDefinition;
  encoding: Encoding;
  style: NumberStyle;
  signon?: string;
  test?: boolean;
}

interface Plan {
  layout: CatalogLayout;
  fields: Map<string, Field>;
  /** Each field as it is written when the row leaves it out. */
  omitted: Map<Field, string>;
  /** The key of the field that says whose record it is. */
  party: string | undefined;
}

/** A signon that is a participant's own is also its addressee. A group's is not. */
export function ownAddressee(signon: string | undefined): string | undefined {
  const id = fullId(signon?.toUpperCase() ?? "");
  return id?.startsWith("G") ? undefined : id;
}

/** Turns rows of named cells into records. */
export class RowEncoder {
  private readonly plans: Plan[];
  private readonly own: string | undefined;
  private readonly decimalCommas: DecimalCommas;
  private lastAddressee: string | undefined;

  constructor(
    private readonly settings: RowSettings,
    private readonly mistakes: Mistakes,
  ) {
    this.decimalCommas = new DecimalCommas(mistakes);
    this.own = ownAddressee(settings.signon);
    this.plans = settings.definition.layouts.map((layout) => {
      const party =
        layout.fields.find(({ name }) => name === "participant") ??
        layout.fields.find(({ type, length }) => type === "digits" && length === 8);
      return {
        layout,
        fields: new Map(layout.fields.map((field) => [keyOf(field.name), field])),
        omitted: new Map(layout.fields.map((field) => [field, encodeField(undefined, field, settings.encoding)])),
        party: party && keyOf(party.name),
      };
    });
  }

  /** Undefined if the row has a mistake. */
  encode(row: Row): string | undefined {
    const { mistakes } = this;
    const before = mistakes.count;
    const plan = this.choose(row);
    if (!plan) return undefined;
    const given = new Map<Field, string>();
    for (const [key, cell] of row.cells) {
      const field = plan.fields.get(key);
      if (field) given.set(field, this.encodeCell(cell, field, row));
      else if (key !== LAYOUT_COLUMN && cell.value)
        mistakes.add(row.number, cell.column, `is not a field of the ${plan.layout.name} layout`);
    }
    if (plan.layout.recordType !== undefined) this.completeHeader(given, plan, row);
    let text = "";
    for (const field of this.fieldsOf(row, given, plan)) {
      text += given.get(field) ?? plan.omitted.get(field) ?? " ".repeat(field.length);
    }
    return mistakes.count === before ? text : undefined;
  }

  /** The fields that this row's record has. The counter of a list is added to `given` if the row leaves it out. */
  private fieldsOf(row: Row, given: Map<Field, string>, { layout }: Plan): readonly Field[] {
    if (!hasShapes(layout)) return layout.fields;
    const { encoding } = this.settings;
    const written = (field: Field): FieldInput => {
      const raw = given.get(field);
      if (!raw) return undefined;
      const value = decodeField(raw, field, encoding);
      return value instanceof Unreadable ? { raw } : value;
    };
    const { shape, valueFor } = shapeFor(written, layout, encoding, ({ value, reason }, { name }) =>
      this.mistakes.add(row.number, row.cells.get(keyOf(name))?.column, `${quote(value)} ${reason}`),
    );
    for (const { counter } of layout.counts ?? []) {
      if (given.has(counter)) continue;
      given.set(
        counter,
        this.encodeCell({ column: counter.name, value: String(valueFor(counter) ?? 0) }, counter, row),
      );
    }
    return shape.fields;
  }

  private encodeCell({ column, value }: Cell, field: Field, row: Row): string {
    const { style, encoding } = this.settings;
    try {
      if (typeof value !== "string") return encodeField(value, field, encoding);
      const text = encodeField(cellValue(value, field, style), field, encoding);
      this.decimalCommas.note({ written: value, field, column, row: row.number });
      return text;
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      this.mistakes.add(row.number, column, `${quote(error.value)} ${error.reason}`);
      return "";
    }
  }

  private completeHeader(given: Map<Field, string>, { fields, party }: Plan, row: Row): void {
    if (this.settings.test) given.set(fields.get("testorproduction") as Field, "T");
    const addressee = fields.get("addressee") as Field;
    const written = given.get(addressee);
    if (written !== undefined) {
      const lostZeros = typeof row.cells.get("addressee")?.value === "string" && isDigits(trimBlanks(written));
      if (lostZeros) given.set(addressee, trimBlanks(written).padStart(addressee.length, "0"));
    } else if (this.settings.definition.direction === "input") {
      // The later records of a transaction may name no participant, and belong to the one before them.
      const id = this.own ?? given.get(fields.get(party ?? "") as Field) ?? this.lastAddressee;
      if (id === undefined)
        this.mistakes.add(
          row.number,
          undefined,
          "has no addressee; add that column, or give a participant's own signon",
        );
      given.set(addressee, (id ?? "").slice(0, addressee.length).padEnd(addressee.length));
    }
    this.lastAddressee = given.get(addressee);
  }

  private choose({ number, cells }: Row): Plan | undefined {
    const { plans, mistakes } = this;
    const names = (): string[] => plans.map(({ layout }) => layout.name);
    const named = plans.some(({ fields }) => fields.has(LAYOUT_COLUMN)) ? undefined : cells.get(LAYOUT_COLUMN);
    if (typeof named?.value === "string") {
      const name = named.value;
      const plan = plans.find(({ layout }) => keyOf(layout.name) === keyOf(name));
      if (!plan) mistakes.add(number, named.column, `no layout is named ${quote(name)}${didYouMean(name, names())}`);
      return plan;
    }
    if (plans.length === 1) return plans[0];
    const agreement = ({ layout }: Plan): (boolean | undefined)[] =>
      layout.when.map((selector) => {
        const value = cells.get(keyOf(selector.field.name))?.value;
        const bare = (text: string): string => text.trim().replace(/^0+/, "");
        return typeof value === "string" ? valuesOf(selector).map(bare).includes(bare(value)) : undefined;
      });
    const possible = plans.filter((plan) => !agreement(plan).includes(false));
    const stated = possible.find((plan) => plan.layout.when.length > 0 && agreement(plan).every(Boolean));
    const fitting = possible.filter(({ fields }) => [...cells].every(([key, { value }]) => !value || fields.has(key)));
    const plan = stated ?? [possible, fitting].find((candidates) => candidates.length === 1)?.[0];
    if (!plan)
      mistakes.add(
        number,
        undefined,
        `does not say which record it is; add a layout column with one of ${names().join(", ")}`,
      );
    return plan;
  }
}
