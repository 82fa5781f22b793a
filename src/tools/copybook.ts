import { buildField } from "../catalog/build-field.js";
import type { CatalogLayout } from "../catalog/definitions.js";
import { extent } from "../catalog/field-tree.js";
import type { FieldSpec } from "../catalog/function-file-schema.js";
import { columnsOf } from "../records/encode-field.js";
import { type Field, isDigits, NUMERIC_TYPES } from "../records/layout.js";
import { CobolNames } from "./cobol-names.js";
import { pictureOf, typeNote } from "./cobol-picture.js";
import type { LayoutSet } from "./find-layouts.js";

const LAST_COLUMN = 72;
const PICTURE_COLUMN = 49;
const BINARY_ADVICE = "COMP fields use all their bits: compile with TRUNC(BIN), or with -fnotrunc in GnuCOBOL.";

/** Fixed-format COBOL with a level-01 record for each layout. */
export function copybook({ owner, layouts, several }: LayoutSet): string {
  const names = new CobolNames(owner);
  const records = layouts.map((layout) =>
    recordLines(layout, owner, (...parts) => names.next(several ? layout.name : "", ...parts)),
  );
  return records.map((lines) => `${lines.join("\n")}\n`).join("\n");
}

type Namer = (...parts: string[]) => string;

interface Scope {
  nameOf: Namer;
  /** The COBOL name of each field so far. */
  names: Map<string, string>;
  /** The position after the record's last. */
  end: number;
  /** It is inside a list or a redefined stretch, where COBOL allows no list of varying length. */
  isInner: boolean;
}

function recordLines(layout: CatalogLayout, owner: string, nameOf: Namer): string[] {
  const { name, about = "", outline = [], ownLength = layout.length } = layout;
  const scope = { nameOf, names: new Map(), end: ownLength + 1, isInner: false };
  const header = layout.fields.filter(({ position }) => position < (outline[0]?.at ?? scope.end));
  return [
    ...comment(0, `${owner} ${name}, ${ownLength} bytes. ${about}`),
    ...comment(0, layout.fields.some(({ type }) => type === "binary") ? BINARY_ADVICE : ""),
    ...entry(0, levelAt(0), nameOf("record")),
    ...header.flatMap((field) => fieldLines(field, 1, scope)),
    ...memberLines(outline, 1, scope),
  ];
}

function levelAt(depth: number): string {
  return String(depth <= 4 ? Math.max(1, depth * 5) : depth + 16).padStart(2, "0");
}

function memberLines(specs: readonly FieldSpec[], depth: number, scope: Scope): string[] {
  let first = "";
  return specs.flatMap((spec, i) => {
    const { name = "unused", redefines } = spec;
    if (redefines === undefined && specs[i + 1]?.redefines === undefined) return specLines(spec, depth, scope);
    // Each form is a group, since COBOL can redefine neither a filler nor a list.
    const isGroup = spec.type === "group" && spec.occurs === undefined;
    const own = isGroup ? scope.nameOf(name) : scope.nameOf(name, "form");
    const inner = { ...scope, isInner: true };
    if (redefines === undefined) first = own;
    const when = Object.entries(spec.when ?? {}).map(
      ([field, values]) => `${field} is ${[values].flat().join(" or ")}`,
    );
    return [
      ...comment(
        depth,
        [when.length > 0 && `When ${when.join(" and ")}.`, isGroup && spec.about].filter(Boolean).join(" "),
      ),
      ...entry(depth, levelAt(depth), own, redefines && `REDEFINES ${first}`),
      ...(isGroup ? memberLines(spec.fields ?? [], depth + 1, inner) : specLines(spec, depth + 1, inner)),
    ];
  });
}

function specLines(spec: FieldSpec, depth: number, scope: Scope): string[] {
  if (spec.type !== "group")
    return fieldLines(
      buildField(spec, spec.type, () => {}),
      depth,
      scope,
    );
  const { name = "", at, length, occurs, dependingOn, about = "", fields = [] } = spec;
  const mayVary = !scope.isInner && at + extent(spec) === scope.end;
  const counter = mayVary ? scope.names.get(dependingOn ?? "") : undefined;
  const clause = counter ? `OCCURS 0 TO ${occurs} TIMES DEPENDING ON ${counter}` : occurs && `OCCURS ${occurs} TIMES`;
  const counted = dependingOn && !counter ? `${dependingOn} says how many are in use. ` : "";
  const inner = occurs === undefined ? scope : { ...scope, names: new Map(), isInner: true };
  return [
    ...comment(depth, `From column ${at}, ${length} bytes${occurs ? " each" : ""}. ${counted}${about}`),
    ...entry(depth, levelAt(depth), scope.nameOf(name), clause || undefined),
    ...memberLines(fields, depth + 1, inner),
  ];
}

function fieldLines(field: Field, depth: number, { nameOf, names }: Scope): string[] {
  const { name: own, type, length, format } = field;
  if (type === "filler") return entry(depth, levelAt(depth), "FILLER", `PIC X(${length})`);
  const about = comment(
    depth,
    `${columnsOf(field)}${format ? `, ${format}` : ""}${field.about ? `: ${field.about}` : ""}`,
  );
  if (type === "cusip" && length === 12) {
    const parts = [
      ["FILLER", 2],
      [nameOf(own), 9],
      ["FILLER", 1],
    ] as const;
    return [
      ...about,
      ...entry(depth, levelAt(depth), nameOf(own, "area")),
      ...parts.flatMap(([name, length]) => entry(depth + 1, levelAt(depth + 1), name, `PIC X(${length})`)),
    ];
  }
  const picture = pictureOf(field);
  const name = nameOf(own);
  if (picture) names.set(own, name);
  const isWhole = /^S?9\(\d+\)( COMP(-3)?)?$/.test(picture ?? "");
  const codes = Object.keys(field.codes ?? {}).filter((code) =>
    isWhole ? isDigits(code) : type === "text" && /^[A-Z\d]{0,20}$/.test(code),
  );
  return [
    ...about,
    ...(!picture && NUMERIC_TYPES.includes(type) ? comment(0, typeNote(field)) : []),
    ...entry(depth, levelAt(depth), name, `PIC ${picture ?? `X(${length})`}`),
    ...codes.flatMap((code) =>
      entry(depth + 1, "88", nameOf(own, code || "blank"), `VALUE ${isWhole ? code : `'${code || " "}'`}`),
    ),
  ];
}

function entry(depth: number, level: string, name: string, clause?: string): string[] {
  const start = `${" ".repeat(7 + Math.min(depth, 3) * 4)}${level}  ${name}`;
  if (clause === undefined) return [`${start}.`];
  const line = `${start.padEnd(PICTURE_COLUMN - 2)} ${clause}.`;
  if (line.length <= LAST_COLUMN) return [line];
  return [start, ...`${clause}.`.split(/ (?=DEPENDING)/).map((part) => part.padStart(LAST_COLUMN))];
}

function comment(depth: number, text: string): string[] {
  const start = `      *${" ".repeat(Math.max(1, depth * 4))}`;
  const room = LAST_COLUMN - start.length;
  const plain = text
    .replace(/\s+/g, " ")
    .replace(/[^ -~]/g, "?")
    .trim();
  const lines = plain.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S{${room}}`, "g")) ?? [];
  return lines.map((line) => start + line);
}
