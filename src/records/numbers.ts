import { bytesToText, type Encoding, textToBytes } from "./code-page.js";
import { type Field, isDigits } from "./layout.js";

/* The four ways that a number is stored, each to and from its count of smallest units. */

// The sign is overpunched on the last digit: these are the characters for 0 to 9.
const POSITIVE = "{ABCDEFGHI";
const NEGATIVE = "}JKLMNOPQR";

export function digitCount({ type, length, point }: Field): number {
  if (type === "packed") return length * 2 - 1;
  if (type === "binary") return String(256n ** BigInt(length) - 1n).length;
  return point ? length - 1 : length;
}

/** Whether every value of the field is exact as a JavaScript number. */
export function fitsNumber(field: Field): boolean {
  return field.decimals === 0 && digitCount(field) <= 15;
}

export function readUnits(text: string, field: Field, encoding: Encoding): bigint | undefined {
  if (field.type === "binary") return BigInt(`0x${textToBytes(text, encoding).toString("hex")}`);
  if (field.type === "packed") {
    const [, digits, sign = ""] = /^(\d+)([a-f])$/.exec(textToBytes(text, encoding).toString("hex")) ?? [];
    return digits === undefined ? undefined : "bd".includes(sign) ? -BigInt(digits) : BigInt(digits);
  }
  const pointAt = text.length - field.decimals - 1;
  if (field.point && text.charAt(pointAt) !== ".") return undefined;
  const digits = field.point ? text.slice(0, pointAt) + text.slice(pointAt + 1) : text;
  if (isDigits(digits)) return BigInt(digits);
  if (field.type !== "signed") return undefined;
  const [positive, negative] = [POSITIVE.indexOf(digits.slice(-1)), NEGATIVE.indexOf(digits.slice(-1))];
  const unpunched = digits.slice(0, -1) + Math.max(positive, negative);
  return isDigits(unpunched) ? (negative >= 0 ? -BigInt(unpunched) : BigInt(unpunched)) : undefined;
}

/** Undefined if the field has no room for the number or its sign. */
export function writeUnits(units: bigint, field: Field, encoding: Encoding): string | undefined {
  const negative = units < 0n;
  if (negative && field.type !== "signed" && field.type !== "packed") return undefined;
  if (field.type === "binary") {
    const hex = units.toString(16).padStart(field.length * 2, "0");
    return hex.length > field.length * 2 ? undefined : bytesToText(Buffer.from(hex, "hex"), encoding);
  }
  let digits = (negative ? -units : units).toString().padStart(digitCount(field), "0");
  if (digits.length > digitCount(field)) return undefined;
  if (field.type === "packed") return bytesToText(Buffer.from(digits + (negative ? "d" : "c"), "hex"), encoding);
  if (field.type === "signed")
    digits = digits.slice(0, -1) + (negative ? NEGATIVE : POSITIVE)[Number(digits.slice(-1))];
  const pointAt = digits.length - field.decimals;
  return field.point ? `${digits.slice(0, pointAt)}.${digits.slice(pointAt)}` : digits;
}
