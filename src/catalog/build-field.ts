import { InputError } from "../config/input-error.js";
import { encodeField } from "../records/encode-field.js";
import { type FieldType, type Fill, isBinary, NUMERIC_TYPES, trimBlanks } from "../records/layout.js";
import { digitCount } from "../records/numbers.js";
import { isDatePicture, isTimePicture } from "../records/pictures.js";
import type { CatalogField } from "./definitions.js";
import type { DeclaredEdits, FieldSpec } from "./function-file-schema.js";
import { knownMistake } from "./state/known-key.js";

export type ReportKey = (key: string, message: string) => void;

const TYPES_FOR_EDIT: Partial<Record<keyof DeclaredEdits, readonly FieldType[]>> = {
  numeric: [...NUMERIC_TYPES, "digits", "date", "time"],
  date: ["date"],
  notFuture: ["date"],
  format: ["cusip", "time"],
  checkDigit: ["cusip"],
};

export function buildField(spec: FieldSpec, type: FieldType, report: ReportKey): CatalogField {
  // Every field has the same keys in the same order, which keeps the codecs fast.
  const field: CatalogField = {
    name: spec.name ?? `filler${spec.at}`,
    position: spec.at,
    length: spec.length,
    type,
    about: spec.about,
    decimals: spec.decimals ?? 0,
    point: spec.point,
    signed: spec.signed,
    sign: spec.sign,
    packed: spec.packed,
    format: spec.format,
    fill: spec.fill ?? usualFill(type, spec.format),
    country: spec.country,
    default: spec.default,
    codes: spec.codes && Object.fromEntries(Object.entries(spec.codes).map(([code, is]) => [trimBlanks(code), is])),
    group: undefined,
    path: undefined,
    conditions: undefined,
    edits: errorsByEdit(spec),
    knownIn: spec.edits?.known?.in,
    editsWhen: undefined,
  };
  if (spec.name === undefined && type !== "filler") report("name", "is required, except for a filler");
  if (spec.occurs !== undefined || spec.fields) report("type", "must be group for a field with occurs or fields");
  if (spec.dependingOn !== undefined) report("dependingOn", "is only for a group with occurs");
  if (spec.signed !== undefined && !isBinary(field)) report("signed", "is only for a packed or a binary field");
  if (checkShape(field, report)) checkValues(field, report);
  checkEdits(field, report);
  return field;
}

export function errorsByEdit({ edits }: FieldSpec): DeclaredEdits | undefined {
  if (!edits) return undefined;
  const { known, ...plain } = edits;
  return known ? { ...plain, known: known.error } : plain;
}

function usualFill(type: FieldType, format = ""): Fill {
  if (type === "date" || type === "time") return /^[a-z]+$/.test(format) ? "zeros" : "blanks";
  return type === "digits" || NUMERIC_TYPES.includes(type) ? "zeros" : "blanks";
}

function checkShape(field: CatalogField, report: ReportKey): boolean {
  const { type, length, decimals, point, format = "" } = field;
  const pictured = type === "date" || type === "time";
  const pictureLength = field.packed ? Math.floor(format.length / 2) + 1 : format.length;
  const mistakes: [wrong: boolean, key: string, message: string][] = [
    [type === "date" && !isDatePicture(format), "format", "must be a date picture, such as ccyymmdd or mm/dd/yy"],
    [type === "time" && !isTimePicture(format), "format", "must be a time picture, such as hhmmss or hh:mm:ss"],
    [field.packed === true && !/^[a-z]+$/.test(format), "packed", "is only for a date or a time with no separators"],
    [pictured && pictureLength !== length, "length", `must be ${pictureLength}, the length of ${format}`],
    [!pictured && format !== "", "format", "is only for a date or a time"],
    [type === "cusip" && length !== 9 && length !== 12, "length", "must be 9 or 12 for a CUSIP"],
    [field.country !== undefined && (type !== "cusip" || length !== 12), "country", "is only for a 12-byte CUSIP"],
    [type === "binary" && length > 16, "length", "must be at most 16 for a binary number"],
    [decimals !== 0 && !NUMERIC_TYPES.includes(type), "decimals", "is only for a number"],
    [field.sign !== undefined && type !== "signed", "sign", "is only for the type signed"],
    [field.sign !== undefined && digitCount(field) < 1, "length", "leaves no room for a digit beside the sign"],
    [point === true && decimals > digitCount(field), "decimals", "is more than the field's digits"],
    [
      point === true && field.sign === "leading" && decimals === digitCount(field),
      "sign",
      "needs a digit before the point",
    ],
    [
      point === true && (decimals <= 0 || !["number", "signed"].includes(type)),
      "point",
      "needs a number with decimals",
    ],
  ];
  const first = mistakes.find(([wrong]) => wrong);
  if (first) report(first[1], first[2]);
  return !first;
}

function checkValues(field: CatalogField, report: ReportKey): void {
  const check = (key: string, value: string | undefined): void => {
    try {
      encodeField(value, field, "ascii");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report(key, error.message);
    }
  };
  check("default", field.default);
  for (const code of Object.keys(field.codes ?? {})) check("codes", code);
}

function checkEdits(field: CatalogField, report: ReportKey): void {
  const { edits = {}, type, codes, knownIn } = field;
  const mistake = knownIn && knownMistake(knownIn, field);
  if (mistake) report("edits", `known cannot be checked: ${mistake}`);
  if (edits.oneOf && !codes) report("edits", "oneOf needs the field's codes");
  for (const edit of Object.keys(edits) as (keyof DeclaredEdits)[]) {
    if (TYPES_FOR_EDIT[edit]?.includes(type) === false) report("edits", `${edit} does not apply to a ${type} field`);
  }
}
