import { columnsOf } from "../records/encode-field.js";
import { type Field, isDigits, type Layout } from "../records/layout.js";
import { digitCount } from "../records/numbers.js";
import { CobolNames } from "./cobol-names.js";
import type { LayoutSet } from "./find-layouts.js";

const LAST_COLUMN = 72;
const PICTURE_COLUMN = 49;
// The most that IBM's compiler takes.
const MOST_DIGITS = 31;
const BINARY_DIGITS: Record<number, number> = { 2: 4, 4: 9, 8: 18 };

/** Fixed-format COBOL with a level-01 record for each layout. */
export function copybook({ owner, layouts, several }: LayoutSet): string {
  const names = new CobolNames(owner);
  const records = layouts.map((layout) =>
    recordLines(layout, owner, (...parts) => names.next(several ? layout.name : "", ...parts)),
  );
  return records.map((lines) => `${lines.join("\n")}\n`).join("\n");
}

type Namer = (...parts: string[]) => string;

function recordLines(layout: Layout, owner: string, nameOf: Namer): string[] {
  const lines = [
    ...comment(0, `${owner} ${layout.name}, ${layout.length} bytes. ${layout.about ?? ""}`),
    ...entry(0, "01", nameOf("record")),
  ];
  for (const field of layout.fields) {
    const group = layout.groups.find(({ position }) => position === field.position);
    if (group) {
      lines.push(...comment(1, `From column ${group.position}, ${group.length} bytes each. ${group.about ?? ""}`));
      lines.push(...entry(1, "05", nameOf(group.name), `OCCURS ${group.occurs} TIMES`));
    }
    if (!field.group || field.group.index === 0) lines.push(...fieldLines(field, field.group ? 2 : 1, nameOf));
  }
  return lines;
}

function fieldLines(field: Field, depth: number, nameOf: Namer): string[] {
  const level = (below = 0): string => String((depth + below) * 5).padStart(2, "0");
  if (field.type === "filler") return entry(depth, level(), "FILLER", `PIC X(${field.length})`);
  const own = field.group?.member ?? field.name;
  const about = comment(
    depth,
    `${columnsOf(field)}${field.format ? `, ${field.format}` : ""}${field.about ? `: ${field.about}` : ""}`,
  );
  if (field.type === "cusip" && field.length === 12) {
    const parts = [
      ["FILLER", 2],
      [nameOf(own), 9],
      ["FILLER", 1],
    ] as const;
    return [
      ...about,
      ...entry(depth, level(), nameOf(own, "area")),
      ...parts.flatMap(([name, length]) => entry(depth + 1, level(1), name, `PIC X(${length})`)),
    ];
  }
  const picture = pictureOf(field);
  const numeric = /^9\(\d+\)$/.test(picture);
  const codes = Object.keys(field.codes ?? {}).filter((code) =>
    numeric ? isDigits(code) : field.type === "text" && /^[A-Z\d]{0,20}$/.test(code),
  );
  return [
    ...about,
    ...entry(depth, level(), nameOf(own), `PIC ${picture}`),
    ...codes.flatMap((code) =>
      entry(depth + 1, "88", nameOf(own, code || "blank"), `VALUE ${numeric ? code : `'${code || " "}'`}`),
    ),
  ];
}

function pictureOf(field: Field): string {
  const { type, length, decimals, point, format = "" } = field;
  const characters = `X(${length})`;
  const nines = (digits: number): string =>
    (digits > decimals ? `9(${digits - decimals})` : "") + (decimals > 0 ? `${point ? "." : "V"}9(${decimals})` : "");
  if (type === "text" || type === "cusip" || digitCount(field) > MOST_DIGITS) return characters;
  switch (type) {
    case "date":
    case "time":
      return /^[a-z]+$/.test(format) ? nines(length) : characters;
    case "binary": {
      const digits = BINARY_DIGITS[length];
      return digits === undefined || digits < decimals ? characters : `${nines(digits)} COMP`;
    }
    case "packed":
      return `S${nines(digitCount(field))} COMP-3`;
    case "signed":
      // No picture has both a printed point and an overpunched sign.
      return point ? characters : `S${nines(length)}`;
    default:
      return nines(digitCount(field));
  }
}

function entry(depth: number, level: string, name: string, clause?: string): string[] {
  const start = `${" ".repeat(7 + Math.min(depth, 3) * 4)}${level}  ${name}`;
  if (clause === undefined) return [`${start}.`];
  const line = `${start.padEnd(PICTURE_COLUMN - 2)} ${clause}.`;
  return line.length <= LAST_COLUMN ? [line] : [start, `${clause}.`.padStart(LAST_COLUMN)];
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
