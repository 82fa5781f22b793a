import type { CatalogLayout } from "../../catalog/definitions.js";
import { encodeField, FieldError, type FieldInput } from "../../records/encode-field.js";
import { type Field, type Layout, layoutOf, type Selector } from "../../records/layout.js";
import { canOccur, miscounts, shapeOf } from "../../records/shape.js";
import { mostUnits, type PlainValues } from "./plain-values.js";

export interface SampleRecord {
  /** In ASCII, at the function's length. */
  text: string;
  layout: CatalogLayout;
}

/** What a record is made to show. */
export interface Aim {
  /** A field that it must have. */
  field?: Field;
  /** That field's contents. */
  text?: string;
}

/** The value for a field that decides nothing about its record, or undefined for a plain one. */
export type Chooser = (field: Field) => FieldInput;

// Plain values can select another layout or form by chance, or do so for all but one of a field's codes.
const MOST_TRIES = 200;
const MOST_NESTING = 50;
const OWNER_FIELDS = ["addressee", "participant", "expandedParticipant"];

/** Makes records that are of one layout whatever their other values are, in any of its forms. */
export class RecordMaker {
  /** The fields that select the layout or a form, or that count a list. */
  readonly selectors: Selector[];
  private readonly deciding: Set<string>;

  constructor(
    readonly layout: CatalogLayout,
    private readonly siblings: readonly CatalogLayout[],
    private readonly plain: PlainValues,
    /** The participant whose records they are. */
    private readonly owner: string,
  ) {
    const { when, choices = [], counts = [] } = layout;
    this.selectors = [...when, ...choices.flatMap(({ forms }) => forms.flatMap((form) => form.when))];
    const fields = [...this.selectors.map(({ field }) => field), ...counts.map(({ counter }) => counter)];
    this.deciding = new Set(fields.map(({ name }) => name));
  }

  /** Whether `make` asks its chooser about the field. */
  isOpen(field: Field): boolean {
    const isOwner = this.ownerIn(field) !== undefined;
    return !this.deciding.has(field.name) && !isOwner && canOccur(field, this.layout);
  }

  /** Undefined if no record can be as `aim` asks, as when an earlier layout or form takes all such records. */
  make(aim: Aim = {}, choose: Chooser = () => undefined): (SampleRecord & { shape: Layout }) | undefined {
    const { layout } = this;
    for (let tried = 0; tried < MOST_TRIES; tried++) {
      const text = this.draft(this.pinsFor(aim), choose);
      const shape = shapeOf(text, layout, "ascii");
      const hasField = !aim.field || shape.fields.some(({ name }) => name === aim.field?.name);
      const isSound = layoutOf(text, this.siblings) === layout && miscounts(text, layout, shape, "ascii").length === 0;
      if (hasField && isSound) return { text, layout, shape };
    }
    return undefined;
  }

  /** The contents that fields must have, in an order in which the later ones win. */
  private pinsFor({ field, text }: Aim): Map<Field, string> {
    const { when, choices = [] } = this.layout;
    const pins = new Map<Field, string>();
    const select = (selector: Selector): void => {
      if (pins.has(selector.field)) return;
      pins.set(selector.field, this.plain.oneOf(selector.anyOf) ?? selector.equals);
      reach(selector.field);
    };
    const reach = ({ conditions = [] }: Field): void => {
      for (const condition of conditions) {
        if ("choice" in condition) choices[condition.choice]?.forms[condition.form]?.when.forEach(select);
      }
    };
    when.forEach(select);
    if (field) reach(field);
    if (field && text !== undefined) pins.set(field, text);
    return pins;
  }

  /** A record's fields follow from its contents, so it is written again until they stay the same. */
  private draft(pins: Map<Field, string>, choose: Chooser): string {
    const written = new Map<string, string>();
    const contentsOf = (field: Field): string => {
      const key = `${field.name} ${field.length}`;
      const contents = written.get(key) ?? encodeField(this.valueOf(field, choose), field, "ascii");
      written.set(key, contents);
      return contents;
    };
    let text = "";
    for (let depth = 0, before: string | undefined; text !== before && depth < MOST_NESTING; depth++) {
      before = text;
      text = shapeOf(text, this.layout, "ascii").fields.map(contentsOf).join("");
      for (const [{ position, length }, contents] of pins) {
        text = text.slice(0, position - 1) + contents + text.slice(position - 1 + length);
      }
    }
    return text;
  }

  private valueOf(field: Field, choose: Chooser): FieldInput {
    const counts = (this.layout.counts ?? []).filter(({ counter }) => counter.name === field.name);
    if (counts.length > 0) return Math.min(Number(mostUnits(field)), ...counts.map(({ most }) => most));
    const chosen = this.isOpen(field) ? choose(field) : this.ownerIn(field);
    return chosen === undefined ? this.plain.of(field) : chosen;
  }

  /** A reader may pass over records that are not its own. */
  private ownerIn(field: Field): string | undefined {
    if (!OWNER_FIELDS.includes(field.name) || field.codes) return undefined;
    try {
      const owner = field.type === "text" ? this.owner : this.owner.replace(/^0+(?=\d)/, "");
      encodeField(owner, field, "ascii");
      return owner;
    } catch (error) {
      if (error instanceof FieldError) return undefined;
      throw error;
    }
  }
}
