import { fromUnits } from "../../records/decimal.js";
import { decodeField } from "../../records/decode-field.js";
import { encodeField } from "../../records/encode-field.js";
import { type Field, hasByteFill, NUMERIC_TYPES } from "../../records/layout.js";
import { digitCount, isSigned } from "../../records/numbers.js";
import { mostUnits } from "./plain-values.js";

/** A field's values at one edge, one for each record. None if the edge is not about such a field. */
export type Edge = (field: Field) => (string | null)[];

const DIGITS = [1n, 2n, 3n, 4n, 5n, 6n, 7n, 8n, 9n];
const FULL = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
const AWKWARD = [
  `"A", B`,
  "'O''NEIL'",
  ",;:",
  // Code pages 037 and 1047 differ in the first three, and other EBCDIC pages in the rest.
  "[]^|!~{}#@$`",
  "^][",
  "\\N %s",
  "<B>&amp;",
  "=1+1",
  "  INDENTED",
  "lower case",
  "007",
  "NULL",
];

function isNumber({ type }: Field): boolean {
  return NUMERIC_TYPES.includes(type);
}

/** A text field with a default is a constant. */
function isFreeText(field: Field): boolean {
  return field.type === "text" && field.default === undefined;
}

/** A binary field that is full of high-values has no value, so the next number down takes that one's place. */
function amount(units: bigint, field: Field): string {
  const value = fromUnits(units, field.decimals);
  return decodeField(encodeField(value, field, "ascii"), field, "ascii") === null ? amount(units - 1n, field) : value;
}

export const largest: Edge = (field) => {
  if (field.type === "digits") return ["9".repeat(field.length)];
  if (field.type === "time") return [field.format?.includes("ss") ? "23:59:59" : "23:59"];
  return isNumber(field) ? [amount(mostUnits(field), field)] : [];
};

export const smallest: Edge = (field) => (isNumber(field) ? [amount(1n, field)] : []);

export const zero: Edge = (field) => {
  if (field.type === "time") return ["00:00"];
  return isNumber(field) || field.type === "digits" ? ["0"] : [];
};

export const negative: Edge = (field) => {
  if (!isNumber(field) || !isSigned(field)) return [];
  const least = -mostUnits(field) - (field.type === "binary" ? 1n : 0n);
  return [amount(least, field), amount(-1n, field)];
};

/** The sign is punched over the first or the last digit, which makes twenty characters. */
export const signs: Edge = (field) => {
  if (field.type !== "signed" || field.sign?.endsWith("separate")) return [];
  const ones = mostUnits(field) / 9n;
  const punchedOverZero = field.sign === "leading" || digitCount(field) === 1 ? 1n : 10n;
  const units = [punchedOverZero, ...DIGITS.map((digit) => digit * ones)];
  return units.flatMap((each) => [amount(each, field), amount(-each, field)]);
};

export const fullText: Edge = (field) => (isFreeText(field) ? ["".padEnd(field.length, FULL)] : []);

export const blankText: Edge = (field) => (isFreeText(field) && field.fill === "blanks" ? [null] : []);

export const awkwardText: Edge = (field) =>
  isFreeText(field) ? AWKWARD.map((text) => text.slice(0, field.length).trimEnd()) : [];

/** The last is the 366th day of its year. */
export const leapDay: Edge = ({ type }) => (type === "date" ? ["2028-02-29", "2000-02-29", "2028-12-31"] : []);

/** Only where the layout gives the field a fill that its type would not have had. */
export const noValue: Edge = (field) => {
  const { type, fill, format = "" } = field;
  const holdsDigits = isNumber(field) || type === "digits" || /^[a-z]+$/.test(format);
  return (hasByteFill(field) && type !== "filler") || (holdsDigits && fill === "blanks") ? [null] : [];
};
