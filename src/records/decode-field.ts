import type { Encoding } from "./code-page.js";
import { fromUnits, withPoint } from "./decimal.js";
import {
  byteFill,
  type Field,
  type FieldValue,
  hasByteFill,
  isBinary,
  isBlank,
  isDigits,
  trimBlanks,
} from "./layout.js";
import { fitsNumber, readUnits } from "./numbers.js";
import { fitsPicture, readDate, readTime } from "./pictures.js";

/** Why a field's contents are not of its type: they are not digits, or they are but make no sense. */
export class Unreadable {
  constructor(
    readonly cause: "not-numeric" | "invalid",
    readonly message: string,
  ) {}
}

const NOT_NUMERIC = new Unreadable("not-numeric", "is not numeric");

export function decodeField(text: string, field: Field, encoding: Encoding): FieldValue | Unreadable {
  if (holdsByteFill(text, field, encoding)) return null;
  if (field.type === "text" || field.type === "filler") return trimBlanks(text);
  if (!isBinary(field) && isBlank(text)) return null;
  switch (field.type) {
    case "digits":
      return isDigits(text) ? text : NOT_NUMERIC;
    case "cusip":
      return decodeCusip(text, field);
    case "date":
    case "time":
      return field.packed ? decodePackedPicture(text, field, encoding) : decodePicture(text, field);
    default:
      return decodeNumber(text, field, encoding);
  }
}

/** In a binary number, low-values are simply zero. */
function holdsByteFill(text: string, field: Field, encoding: Encoding): boolean {
  if (!hasByteFill(field) || (field.type === "binary" && field.fill === "low-values")) return false;
  return text === byteFill(field, encoding);
}

function decodeNumber(text: string, field: Field, encoding: Encoding): FieldValue | Unreadable {
  if (field.type === "number" && !field.point) {
    if (!isDigits(text)) return NOT_NUMERIC;
    return fitsNumber(field) ? Number(text) * 10 ** -field.decimals : withPoint(text, field.decimals);
  }
  const units = readUnits(text, field, encoding);
  if (units === undefined) return NOT_NUMERIC;
  return fitsNumber(field) ? Number(units) * 10 ** -field.decimals : fromUnits(units, field.decimals);
}

function decodeCusip(text: string, field: Field): FieldValue | Unreadable {
  if (field.length === 9) return trimBlanks(text);
  const pad = field.fill === "zeros" ? "0" : " ";
  if (text === "000000000000" && pad === "0") return null;
  if (!text.startsWith(field.country ?? pad + pad) || !text.endsWith(pad)) {
    const form = field.country ? `${field.country}, a CUSIP and "${pad}"` : `two ${field.fill}, a CUSIP and one more`;
    return new Unreadable("invalid", `is not ${form}`);
  }
  return trimBlanks(text.slice(2, 11));
}

function decodePackedPicture(text: string, field: Field, encoding: Encoding): FieldValue | Unreadable {
  const units = readUnits(text, field, encoding);
  if (units === undefined) return NOT_NUMERIC;
  return decodePicture(String(units).padStart(field.format?.length ?? 0, "0"), field);
}

function decodePicture(text: string, { type, format = "" }: Field): FieldValue | Unreadable {
  if (type === "date" && /^0+$/.test(text)) return null;
  if (!fitsPicture(text, format)) return new Unreadable("not-numeric", `is not in the form ${format}`);
  const value = type === "date" ? readDate(text, format) : readTime(text, format);
  return value ?? new Unreadable("invalid", `is not a real ${type} in the form ${format}`);
}
