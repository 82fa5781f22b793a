import { hasValidCheckDigit } from "../../records/cusip.js";
import { FieldError } from "../../records/encode-field.js";
import { type Field, isDigits } from "../../records/layout.js";
import { readDateCell, readTimeCell } from "./date-cell.js";
import { type NumberStyle, readNumberCell } from "./number-cell.js";

const RUINED: [pattern: RegExp, cause: string][] = [
  [
    /^-?\d([.,]\d+)?E[+-]\d+$/i,
    "is in a spreadsheet's scientific notation, which loses digits; format the column as text and enter it again",
  ],
  [/^#(#{3,}|N\/A|(REF|VALUE|NUM|NULL|DIV\/0)!|NAME\?)$/, "is a spreadsheet's error mark, not a value"],
];

/** What a person or a spreadsheet wrote, as the field's codec takes it. Throws `FieldError` rather than guess. */
export function cellValue(written: string, field: Field, style: NumberStyle): string {
  const text = written.trim();
  if (text === "") return "";
  for (const [pattern, cause] of RUINED) if (pattern.test(text)) throw new FieldError(field, text, cause);
  switch (field.type) {
    case "text":
    case "filler":
      return codeWithZeros(text.replace(/\.0+$/, ""), field) ?? readText(written, field);
    case "cusip":
      return readCusip(text, field);
    case "date":
      return readDateCell(text, field);
    case "time":
      return readTimeCell(text, field);
    case "digits":
      return /^\d[\d,.\s]*$/.test(text) ? readNumberCell(text, field, style).replace(/\.0+$/, "") : text;
    default:
      return readNumberCell(text, field, style);
  }
}

/** Leading blanks are kept if there is room for them, since a few fields are right-aligned. */
function readText(written: string, { length }: Field): string {
  const text = written.trimEnd().normalize("NFC").replaceAll("\u00a0", " ");
  return text.length > length ? text.trimStart() : text;
}

/** The code 01, which a spreadsheet saves as 1 or 1.0. */
function codeWithZeros(text: string, { codes }: Field): string | undefined {
  if (!codes || !isDigits(text)) return undefined;
  if (Object.hasOwn(codes, text)) return text;
  return Object.keys(codes).find((code) => code === text.padStart(code.length, "0"));
}

function readCusip(text: string, field: Field): string {
  if (!isDigits(text) || text.length >= 9) return text;
  const whole = text.padStart(9, "0");
  if (hasValidCheckDigit(whole)) return whole;
  throw new FieldError(field, text, "is short of 9 characters, and leading zeros do not make it a CUSIP");
}
