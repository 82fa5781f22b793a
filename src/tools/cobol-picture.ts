import { type Field, isBinary } from "../records/layout.js";
import { digitCount, isSigned } from "../records/numbers.js";

// The most that IBM's compiler takes.
const MOST_DIGITS = 31;
const MOST_BINARY_DIGITS = 18;
const BINARY_DIGITS: Record<number, number> = { 2: 4, 4: 9, 8: MOST_BINARY_DIGITS };

const SIGN_CLAUSES = {
  trailing: "",
  leading: " SIGN LEADING",
  "leading-separate": " SIGN LEADING SEPARATE",
  "trailing-separate": " SIGN TRAILING SEPARATE",
};

/** The picture of a number, with its usage or its sign. Undefined for text, and for a number that none fits. */
export function pictureOf(field: Field): string | undefined {
  const { type, length, decimals, point, format = "", sign = "trailing" } = field;
  if (type === "text" || type === "cusip" || /[^a-z]/.test(format)) return undefined;
  const digits = type === "binary" ? BINARY_DIGITS[length] : digitCount(field);
  const most = type === "binary" ? MOST_BINARY_DIGITS : MOST_DIGITS;
  if (digits === undefined || Math.max(decimals, digits - Math.min(decimals, 0)) > most) return undefined;
  const nines = ninesOf(digits, field);
  const signed = isSigned(field) ? `S${nines}` : nines;
  if (isBinary(field)) return `${signed} ${type === "binary" ? "COMP" : "COMP-3"}`;
  if (!point || type !== "signed") return signed + SIGN_CLAUSES[sign];
  // No picture has both a printed point and an overpunched sign.
  if (sign === "leading-separate") return `+${nines}`;
  return sign === "trailing-separate" ? `${nines}+` : undefined;
}

function ninesOf(digits: number, { decimals, point }: Field): string {
  if (decimals < 0) return `9(${digits})P(${-decimals})`;
  if (decimals > digits) return `VP(${decimals - digits})9(${digits})`;
  const whole = digits > decimals ? `9(${digits - decimals})` : "";
  return decimals > 0 ? `${whole}${point ? "." : "V"}9(${decimals})` : whole;
}

/** A comment that says what a number written as PIC X is. `ccfsim import` reads it. */
export function typeNote({ type, signed, sign, decimals, point }: Field): string {
  const words = [
    type,
    signed && "with-sign",
    signed === false && "unsigned",
    sign,
    decimals !== 0 && `decimals=${decimals}`,
    point && "point",
  ];
  return `ccfsim: ${words.filter(Boolean).join(" ")}`;
}
