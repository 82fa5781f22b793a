import type { Path } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import type { Group, Layout } from "../records/layout.js";
import { buildField } from "./build-field.js";
import type { CatalogField, CatalogLayout } from "./definitions.js";
import type { FieldSpec, LayoutSpec } from "./function-file-schema.js";

export type Report = (path: Path, message: string) => void;

/** Checks that the fields cover the record exactly, and writes out its header and its repeating groups. */
export function buildLayout(spec: LayoutSpec, header: readonly CatalogField[], report: Report): CatalogLayout {
  const fields: CatalogField[] = spec.header ? [...header] : [];
  const groups: Group[] = [];
  const start = fields.reduce((end, field) => end + field.length, 1);
  checkCoverage(spec.fields, start, spec.length, report);
  checkNames(spec.fields, fields, report);
  for (const [i, fieldSpec] of spec.fields.entries()) {
    const reportField: Report = (path, message) => report(["fields", i, ...path], message);
    if (fieldSpec.type !== "group") {
      fields.push(buildField(fieldSpec, fieldSpec.type, (key, message) => reportField([key], message)));
      continue;
    }
    const { name, at: position, length, occurs, about } = fieldSpec;
    if (name === undefined || occurs === undefined || !fieldSpec.fields) {
      reportField([], "a group needs name, occurs and fields");
      continue;
    }
    const group = { name, position, length, occurs, about };
    groups.push(group);
    if (length * occurs <= spec.length) fields.push(...expandGroup(group, fieldSpec.fields, reportField));
  }
  const when = buildWhen(spec.when, fields, report);
  const recordType = spec.header ? (spec.recordType ?? spec.when.recordType) : undefined;
  return {
    name: spec.name,
    about: spec.about,
    length: spec.length,
    fields,
    groups,
    when,
    recordType,
  };
}

/** Gives a header's fields the contents that this function's records have. */
export function withDefaults(layout: CatalogLayout, defaults: Record<string, string>): CatalogLayout {
  const fields = layout.fields.map((field) =>
    Object.hasOwn(defaults, field.name) ? { ...field, default: defaults[field.name] } : field,
  );
  return { ...layout, fields };
}

function checkCoverage(specs: FieldSpec[], start: number, length: number, report: Report, first = 1): void {
  let next = start;
  for (const [i, spec] of specs.entries()) {
    if (spec.at > next) report(["fields", i, "at"], `leaves a gap: nothing covers positions ${next} to ${spec.at - 1}`);
    if (spec.at < next) report(["fields", i, "at"], `overlaps the field before it, which ends at ${next - 1}`);
    next = spec.at + spec.length * (spec.occurs ?? 1);
  }
  if (next - first !== length) report(["length"], `is ${length}, but the fields add up to ${next - first}`);
}

function checkNames(specs: FieldSpec[], header: readonly CatalogField[], report: Report): void {
  const taken = new Set(header.map((field) => field.name));
  for (const [i, { name }] of specs.entries()) {
    if (name === undefined) continue;
    if (taken.has(name)) report(["fields", i, "name"], `another field is named ${name}`);
    taken.add(name);
  }
}

/** A group's members are declared at the positions of its first occurrence. */
function expandGroup(group: Group, specs: FieldSpec[], report: Report): CatalogField[] {
  checkCoverage(specs, group.position, group.length, report, group.position);
  checkNames(specs, [], report);
  const members = specs.flatMap((spec, i) =>
    spec.type === "group" ? [] : buildField(spec, spec.type, (key, message) => report(["fields", i, key], message)),
  );
  return Array.from({ length: group.occurs }, (_, index) =>
    members.map((member) => ({
      ...member,
      name: `${group.name}[${index}].${member.name}`,
      position: member.position + index * group.length,
      group: { name: group.name, index, member: member.name },
    })),
  ).flat();
}

function buildWhen(contents: Record<string, string>, fields: CatalogField[], report: Report): Layout["when"] {
  return Object.entries(contents).flatMap(([name, value]) => {
    const index = fields.findIndex((field) => field.name === name);
    const found = fields[index];
    if (!found || value.length > found.length) {
      const names = fields.map((field) => field.name);
      report(["when", name], found ? "is longer than its field" : `no such field${didYouMean(name, names)}`);
      return [];
    }
    const field = { ...found, default: value };
    fields[index] = field;
    return [{ field, equals: value.padEnd(field.length) }];
  });
}
