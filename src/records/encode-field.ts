import { InputError } from "../config/input-error.js";
import { quote } from "../config/schema-parts.js";
import { type Encoding, missingCharacter } from "./code-page.js";
import { toUnits } from "./decimal.js";
import { byteFill, type Field, type FieldValue, hasByteFill, isBinary, isDigits, type RawValue } from "./layout.js";
import { digitCount, isSigned, writeUnits } from "./numbers.js";
import { writeDate, writeTime } from "./pictures.js";

export type FieldInput = FieldValue | bigint | RawValue | undefined;

/** A value that its field cannot hold. Nothing is ever cut or replaced to make it fit. */
export class FieldError extends InputError {
  override readonly name: string = "FieldError";

  constructor(
    readonly field: Field,
    readonly value: string,
    readonly reason: string,
  ) {
    super(`${field.name} (${columnsOf(field)}): ${quote(value)} ${reason}`);
  }
}

export function columnsOf({ position, length }: Pick<Field, "position" | "length">): string {
  return length === 1 ? `column ${position}` : `columns ${position}-${position + length - 1}`;
}

export function encodeField(input: FieldInput, field: Field, encoding: Encoding): string {
  if (typeof input === "object" && input !== null) return encodeRaw(input, field);
  const given = input === undefined ? field.default : input;
  if (given === undefined || given === null || given === "") return emptyField(field, encoding);
  const value = String(given);
  switch (field.type) {
    case "text":
    case "filler":
      return encodeText(value, field, encoding, field.length);
    case "cusip": {
      const pad = field.length === 9 ? "" : field.fill === "zeros" ? "0" : " ";
      return (field.country ?? pad + pad) + encodeText(value, field, encoding, 9) + pad;
    }
    case "digits":
      if (isDigits(value) && value.length <= field.length) return value.padStart(field.length, "0");
      throw new FieldError(field, value, `is not up to ${field.length} digits`);
    case "date":
    case "time":
      return encodePicture(value, field, encoding);
    default:
      return encodeNumber(value, field, encoding);
  }
}

function refuse(field: Field, value: string, reason: string): never {
  throw new FieldError(field, value, reason);
}

function encodePicture(value: string, field: Field, encoding: Encoding): string {
  const { type, format = "" } = field;
  const text =
    type === "date"
      ? (writeDate(value, format) ?? refuse(field, value, "is not a real date in the form 2026-03-10"))
      : (writeTime(value, format) ?? refuse(field, value, "is not a time in the form 14:30:00"));
  return field.packed ? encodeNumber(text, field, encoding) : text;
}

function emptyField(field: Field, encoding: Encoding): string {
  if (hasByteFill(field)) return byteFill(field, encoding);
  if (field.fill === "blanks" && !isBinary(field)) return " ".repeat(field.length);
  const numeric = field.type === "number" || field.type === "signed" || isBinary(field);
  return numeric ? encodeNumber("0", field, encoding) : "0".repeat(field.length);
}

function encodeRaw(input: RawValue, field: Field): string {
  const { raw } = input;
  if (typeof raw !== "string") refuse(field, JSON.stringify(input), "is not a single value");
  if (raw.length === field.length && !/[\u0100-\uffff]/.test(raw)) return raw;
  return refuse(field, raw, `is not exactly ${field.length} single-byte characters`);
}

function encodeText(value: string, field: Field, encoding: Encoding, length: number): string {
  const missing = missingCharacter(value, encoding);
  if (missing !== undefined) refuse(field, value, `has ${quote(missing)}, which cannot be written in ${encoding}`);
  if (value.length > length) refuse(field, value, `has ${value.length} characters, and the field holds ${length}`);
  return value.padEnd(length);
}

function encodeNumber(value: string, field: Field, encoding: Encoding): string {
  const { decimals } = field;
  const units = toUnits(value, decimals) ?? refuse(field, value, `is not ${numberKind(decimals)}`);
  const text = writeUnits(units, field, encoding);
  if (text !== undefined) return text;
  if (units < 0n && !isSigned(field)) refuse(field, value, "is negative, and the field has no sign");
  if (field.type === "binary") refuse(field, value, `is too large for a binary number of ${field.length * 8} bits`);
  const whole = digitCount(field) - decimals;
  return refuse(field, value, whole < 0 ? "is too large for its field" : `is too large for ${whole} digits`);
}

function numberKind(decimals: number): string {
  if (decimals < 0) return `a multiple of 1${"0".repeat(-decimals)}`;
  return decimals === 0 ? "a whole number" : `a number with up to ${decimals} decimals`;
}
