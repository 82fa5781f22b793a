import { bytesToText, type Encoding, textToBytes } from "./code-page.js";
import { type Field, isBinary, isDigits } from "./layout.js";

/* The four ways that a number is stored, each to and from its count of smallest units. */

// The sign is overpunched on a digit: these are the characters for 0 to 9.
const POSITIVE = "{ABCDEFGHI";
const NEGATIVE = "}JKLMNOPQR";

export function isSigned({ type, signed, packed }: Field): boolean {
  return signed ?? (type === "signed" || type === "packed" || packed === true);
}

function hasSeparateSign({ sign }: Field): boolean {
  return sign === "leading-separate" || sign === "trailing-separate";
}

export function digitCount(field: Field): number {
  const { type, length, point, signed } = field;
  if (type === "packed" || field.packed) return length * 2 - 1;
  if (type === "binary") return String(256n ** BigInt(length) / (signed ? 2n : 1n)).length;
  return length - (point ? 1 : 0) - (hasSeparateSign(field) ? 1 : 0);
}

/** Whether every value of the field is exact as a JavaScript number. */
export function fitsNumber(field: Field): boolean {
  return field.decimals <= 0 && digitCount(field) - field.decimals <= 15;
}

export function readUnits(text: string, field: Field, encoding: Encoding): bigint | undefined {
  if (!isBinary(field)) return readZoned(text, field);
  const hex = textToBytes(text, encoding).toString("hex");
  if (field.type === "binary") {
    const units = BigInt(`0x${hex}`);
    return isSigned(field) ? BigInt.asIntN(field.length * 8, units) : units;
  }
  const [, digits, sign = ""] = /^(\d+)([a-f])$/.exec(hex) ?? [];
  if (digits === undefined) return undefined;
  if (!"bd".includes(sign)) return BigInt(digits);
  return isSigned(field) ? -BigInt(digits) : undefined;
}

function readZoned(text: string, field: Field): bigint | undefined {
  const { digits: written, negative } = field.type === "signed" ? takeSign(text, field) : { digits: text };
  const pointAt = written.length - field.decimals - 1;
  if (field.point && written.charAt(pointAt) !== ".") return undefined;
  const digits = field.point ? written.slice(0, pointAt) + written.slice(pointAt + 1) : written;
  if (!isDigits(digits)) return undefined;
  return negative ? -BigInt(digits) : BigInt(digits);
}

function takeSign(text: string, field: Field): { digits: string; negative?: boolean } {
  const at = field.sign?.startsWith("leading") ? 0 : text.length - 1;
  const mark = text.charAt(at);
  const withMark = (digit: string | number): string => text.slice(0, at) + digit + text.slice(at + 1);
  // Edited pictures print a blank for plus.
  if (hasSeparateSign(field)) return { digits: "+- ".includes(mark) ? withMark("") : "", negative: mark === "-" };
  if (NEGATIVE.includes(mark)) return { digits: withMark(NEGATIVE.indexOf(mark)), negative: true };
  return { digits: POSITIVE.includes(mark) ? withMark(POSITIVE.indexOf(mark)) : text };
}

/** Undefined if the field has no room for the number or its sign. */
export function writeUnits(units: bigint, field: Field, encoding: Encoding): string | undefined {
  const negative = units < 0n;
  if (negative && !isSigned(field)) return undefined;
  const fromHex = (hex: string): string => bytesToText(Buffer.from(hex, "hex"), encoding);
  if (field.type === "binary") {
    const bits = field.length * 8;
    const stored = BigInt.asUintN(bits, units);
    if ((isSigned(field) ? BigInt.asIntN(bits, units) : stored) !== units) return undefined;
    return fromHex(stored.toString(16).padStart(field.length * 2, "0"));
  }
  const digits = (negative ? -units : units).toString().padStart(digitCount(field), "0");
  if (digits.length > digitCount(field)) return undefined;
  const plus = isSigned(field) ? "c" : "f";
  if (isBinary(field)) return fromHex(digits + (negative ? "d" : plus));
  const pointAt = digits.length - field.decimals;
  const written = field.point ? `${digits.slice(0, pointAt)}.${digits.slice(pointAt)}` : digits;
  return field.type === "signed" ? withSign(written, negative, field) : written;
}

function withSign(digits: string, negative: boolean, { sign }: Field): string {
  const punches = negative ? NEGATIVE : POSITIVE;
  const mark = negative ? "-" : "+";
  switch (sign) {
    case "leading-separate":
      return mark + digits;
    case "trailing-separate":
      return digits + mark;
    case "leading":
      return punches[Number(digits.charAt(0))] + digits.slice(1);
    default:
      return digits.slice(0, -1) + punches[Number(digits.slice(-1))];
  }
}
