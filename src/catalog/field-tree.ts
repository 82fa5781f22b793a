import { InputError, type Path } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import { notOneOf, quote } from "../config/schema-parts.js";
import { decodeField, Unreadable } from "../records/decode-field.js";
import { encodeField } from "../records/encode-field.js";
import {
  type Choice,
  type Condition,
  type Count,
  type Group,
  isBinary,
  isBlank,
  NUMERIC_TYPES,
  type Selector,
} from "../records/layout.js";
import { buildField } from "./build-field.js";
import type { CatalogField } from "./definitions.js";
import type { FieldSpec, LayoutSpec, WhenSpec } from "./function-file-schema.js";

export type Report = (path: Path, message: string) => void;

/** The record, or one occurrence of a list. A group that does not repeat lends its fields to the scope around it. */
interface Scope {
  outer?: Scope;
  path: (string | number)[];
  /** How far this occurrence is from the first, at whose positions its fields are declared. */
  shift: number;
  taken: Set<string>;
  fields: Map<string, CatalogField>;
}

interface Place {
  scope: Scope;
  conditions: Condition[];
  report: Report;
}

const MOST_FIELDS = 200_000;
const GROUP_KEYS = ["at", "length", "name", "type", "about", "fields", "occurs", "dependingOn", "redefines", "when"];

/** Writes out a layout's nested fields as one list, and checks how they fit together. */
export class FieldTree {
  readonly fields: CatalogField[];
  readonly groups: Group[] = [];
  readonly choices: Choice[] = [];
  readonly counts: Count[] = [];
  readonly when: Selector[];
  /** A selector or a counter may stand after the fields that depend on it. */
  private readonly lookUps: (() => void)[] = [];
  /** Fields and groups so far, with each occurrence counted. */
  private size = 0;

  constructor(
    private readonly layout: LayoutSpec,
    header: readonly CatalogField[],
    report: Report,
  ) {
    this.fields = header.map((field) => ({ ...field }));
    const scope = newScope([], 0);
    for (const field of this.fields) scope.fields.set(field.name, field);
    for (const { name } of header) scope.taken.add(name);
    const start = header.reduce((end, field) => end + field.length, 1);
    const place = { scope, conditions: [], report };
    checkCoverage(layout.fields, start, { at: 1, length: layout.length }, report);
    this.addAll(layout.fields, place);
    if (this.size > MOST_FIELDS) report(["fields"], `are more than ${MOST_FIELDS}, with each occurrence counted`);
    else for (const lookUp of this.lookUps) lookUp();
    this.when = this.selectors(layout.when, place);
    for (const { field } of this.when) field.default = [layout.when[field.name]].flat()[0];
  }

  private addAll(specs: FieldSpec[], { scope, conditions, report }: Place): void {
    let stretch: { first: FieldSpec; forms: Choice["forms"][number][]; choice: number } | undefined;
    for (const [i, spec] of specs.entries()) {
      const place = { scope, conditions, report: within(report, "fields", i) };
      if (spec.redefines === undefined) {
        if (spec.when) place.report(["when"], "is only for a field with redefines");
        stretch =
          specs[i + 1]?.redefines === undefined ? undefined : { first: spec, forms: [], choice: this.choices.length };
        if (stretch) this.choices.push({ forms: stretch.forms });
      } else if (!checkRedefinition(spec, stretch?.first, place.report)) continue;
      if (!stretch) {
        this.add(spec, place);
        continue;
      }
      const form = { name: spec.name ?? `filler${spec.at}`, when: [] as Selector[] };
      this.lookUps.push(() => form.when.push(...this.selectors(spec.when ?? {}, place)));
      const chosen = { ...place, conditions: [...conditions, { choice: stretch.choice, form: stretch.forms.length }] };
      stretch.forms.push(form);
      this.add(spec, chosen);
      const rest = extent(stretch.first) - extent(spec);
      if (rest > 0) this.add({ at: spec.at + extent(spec), length: rest, type: "filler" }, chosen);
    }
  }

  private add(spec: FieldSpec, place: Place): void {
    const { scope, conditions, report } = place;
    if (++this.size > MOST_FIELDS) return;
    if (spec.name !== undefined) {
      if (spec.name in Object.prototype) report(["name"], "is a reserved word");
      if (scope.taken.has(spec.name)) report(["name"], `another field is named ${spec.name}`);
      scope.taken.add(spec.name);
    }
    if (spec.type === "group") {
      this.addGroup(spec, place);
      return;
    }
    const field = buildField(spec, spec.type, (key, message) => report([key], message));
    // Two forms of one stretch can each have a filler at the same place.
    while (spec.name === undefined && scope.fields.has(field.name)) field.name += "a";
    scope.fields.set(field.name, field);
    field.position += scope.shift;
    if (spec.editsWhen) this.addEditsWhen(field, spec.editsWhen, place);
    if (conditions.length > 0) field.conditions = conditions;
    const [list, index, ...inner] = scope.path;
    if (list !== undefined) {
      field.group = { name: String(list), index: Number(index), member: pathName([...inner, field.name]) };
      field.path = [...scope.path, field.name];
      field.name = pathName(field.path);
    }
    this.fields.push(field);
  }

  private addEditsWhen(field: CatalogField, when: WhenSpec, place: Place): void {
    const report = within(place.report, "editsWhen");
    if (Object.keys(field.edits ?? {}).length === 0) report([], "needs the field to have edits");
    if (Object.keys(when).length === 0) report([], "must name a field and its values");
    this.lookUps.push(() => {
      field.editsWhen = this.selectors(when, place, "editsWhen");
      for (const [name, values] of Object.entries(when)) {
        const deciding = this.find(name, place.scope, () => {});
        if (deciding) for (const value of [values].flat()) checkCanHold(deciding, value, within(report, name));
      }
    });
  }

  private addGroup(spec: FieldSpec, place: Place): void {
    const { name, at, length, occurs, fields, about, dependingOn } = spec;
    const { scope, conditions, report } = place;
    if (name === undefined || !fields) {
      report([], "a group needs name and fields, and occurs if it repeats");
      return;
    }
    checkCoverage(fields, at, spec, report);
    if (occurs === undefined) {
      for (const key of Object.keys(spec).filter((key) => !GROUP_KEYS.includes(key)))
        report([key], "is not for a group");
      if (dependingOn !== undefined) report(["dependingOn"], "is only for a group with occurs");
      this.addAll(fields, place);
      return;
    }
    if (spec.editsWhen || spec.edits?.known) report([spec.editsWhen ? "editsWhen" : "edits"], "is not for a group");
    if (length * occurs > this.layout.length) return;
    const path = [...scope.path, name];
    this.groups.push({ name: pathName(path), position: at + scope.shift, length, occurs, about, path, dependingOn });
    const count = dependingOn === undefined ? undefined : this.addCount(pathName(path), occurs, dependingOn, place);
    for (let index = 0; index < occurs && this.size++ <= MOST_FIELDS; index++) {
      this.addAll(fields, {
        scope: newScope([...path, index], scope.shift + index * length, scope),
        conditions: count === undefined ? conditions : [...conditions, { count, index }],
        report: index === 0 ? report : () => {},
      });
    }
  }

  private addCount(list: string, most: number, counterName: string, { scope, report }: Place): number {
    const index = this.counts.length++;
    this.lookUps.push(() => {
      const counter = this.find(counterName, scope, within(report, "dependingOn"));
      if (!counter) return;
      const isWhole = counter.type === "digits" || (NUMERIC_TYPES.includes(counter.type) && counter.decimals === 0);
      if (!isWhole) report(["dependingOn"], "must name a field that holds a whole number");
      this.counts[index] = { list, counter, most };
    });
    return index;
  }

  private selectors(when: WhenSpec, { scope, report }: Place, key = "when"): Selector[] {
    return Object.entries(when).flatMap(([name, values]) => {
      const reportValue = within(report, key, name);
      const field = this.find(name, scope, reportValue);
      const anyOf = field ? [values].flat().flatMap((value) => contentsOf(value, field, reportValue)) : [];
      return field && anyOf[0] !== undefined ? [{ field, equals: anyOf[0], anyOf }] : [];
    });
  }

  /** The nearest field of that name: in the same occurrence, or else further out. */
  private find(name: string, scope: Scope, report: Report): CatalogField | undefined {
    const found = scope.fields.get(name);
    if (found || scope.outer) return found ?? this.find(name, scope.outer as Scope, report);
    const byPath = this.fields.find((field) => field.name === name);
    if (!byPath) report([], `no such field${didYouMean(name, scope.fields.keys())}`);
    return byPath;
  }
}

function newScope(path: Scope["path"], shift: number, outer?: Scope): Scope {
  return { outer, path, shift, taken: new Set(), fields: new Map() };
}

function within(report: Report, ...base: Path): Report {
  return (path, message) => report([...base, ...path], message);
}

function pathName(path: readonly (string | number)[]): string {
  return path.map((key) => (typeof key === "number" ? `[${key}].` : key)).join("");
}

export function extent({ length, occurs = 1 }: FieldSpec): number {
  return length * occurs;
}

function checkCoverage(specs: FieldSpec[], start: number, whole: { at: number; length: number }, report: Report): void {
  let next = start;
  for (const [i, spec] of specs.entries()) {
    if (spec.redefines !== undefined) continue;
    if (spec.at > next) report(["fields", i, "at"], `leaves a gap: nothing covers positions ${next} to ${spec.at - 1}`);
    if (spec.at < next) report(["fields", i, "at"], `overlaps the field before it, which ends at ${next - 1}`);
    next = spec.at + extent(spec);
  }
  if (next - whole.at !== whole.length)
    report(["length"], `is ${whole.length}, but the fields add up to ${next - whole.at}`);
}

function checkRedefinition(spec: FieldSpec, first: FieldSpec | undefined, report: Report): boolean {
  if (!first || (first.name ?? `filler${first.at}`) !== spec.redefines) {
    report(["redefines"], `must come right after ${spec.redefines}, or after another field that redefines it`);
  } else if (spec.at !== first.at) report(["at"], `must be ${first.at}, where ${spec.redefines} starts`);
  else if (extent(spec) > extent(first)) report(["length"], `is more than the ${extent(first)} of ${spec.redefines}`);
  else return true;
  return false;
}

/** A value that the field never has would turn the edits off for good. */
function checkCanHold(field: CatalogField, value: string, report: Report): void {
  const [contents] = contentsOf(value, field, () => {});
  if (contents === undefined || isBlank(value)) return;
  const codes = Object.keys(field.codes ?? {});
  if (codes.length > 0) {
    if (!codes.some((code) => contentsOf(code, field, () => {})[0] === contents)) report([], notOneOf(value, codes));
  } else if (decodeField(contents, field, "ascii") instanceof Unreadable) {
    report([], `${quote(value)} is not what a ${field.type} field holds in a record`);
  }
}

/** A value of `when` as it stands in a record. One that fills its field is taken as written. */
function contentsOf(value: string, field: CatalogField, report: Report): string[] {
  const isEncoded =
    isBinary(field) || (/^[-+.\d]+$/.test(value) && value.length < field.length && field.fill === "zeros");
  if (!isEncoded && value.length <= field.length) return [value.padEnd(field.length)];
  try {
    if (isEncoded) return [encodeField(value, field, "ascii")];
    report([], "is longer than its field");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report([], error.message);
  }
  return [];
}
