import { type FieldSpec, LONGEST_RECORD, MOST_DECIMALS } from "../../catalog/function-file-schema.js";
import { quote } from "../../config/schema-parts.js";
import { NUMERIC_TYPES, SIGN_PLACES } from "../../records/layout.js";
import { CopybookError, type Warn } from "./copybook-error.js";
import type { Entry } from "./entries.js";

export type FieldKind = Pick<FieldSpec, "length" | "type" | "decimals" | "point" | "signed" | "sign" | "fill">;

const NUMBER = /^S?(?:9*(?:V9*)?|V?P+9+|9+P+V?)$/;
const PRINTED_NUMBER = /^(\+?)(9*)(?:\.(9+))?(\+?)$/;
const MOST_PORTABLE_BINARY_DIGITS = 18;

/** The type and the length of an elementary item, whose entry has its groups' USAGE and SIGN already. */
export function fieldKind(entry: Entry, warn: Warn): FieldKind {
  const { line, name = "FILLER", usage = "display" } = entry;
  const filler = (length: number, what: string): FieldKind => {
    warn(line, `${name} is ${what}, which cannot be decoded, so it is a filler of ${length} bytes`);
    return { length, type: "filler" };
  };
  if (usage === "float" || usage === "double") {
    if (entry.picture !== undefined)
      throw new CopybookError(line, `${name} is floating-point, and cannot have a picture`);
    return filler(usage === "float" ? 4 : 8, "floating-point");
  }
  const symbols = symbolsOf(entry);
  const printed = symbols.replace(/[SVP]/g, "").length;
  if (usage === "two-byte" || /[NG]/.test(symbols)) {
    return filler(2 * (printed + separateSign(entry, symbols)), "text of two bytes a character");
  }
  if (usage === "compact-binary" && /^X{1,16}$/.test(symbols)) return { length: printed, type: "binary" };
  if (NUMBER.test(symbols) && symbols.includes("9")) return numberKind(entry, symbols, warn);
  if (usage !== "display" || /^[S9VP]+$|S/.test(symbols)) {
    throw new CopybookError(line, `${quote(entry.picture ?? "")} is not the picture of a number`);
  }
  return noted(entry, printed) ?? printedNumber(symbols) ?? { length: printed, type: "text" };
}

/** The picture with each count written out. */
function symbolsOf({ line, name = "FILLER", picture }: Entry): string {
  if (picture === undefined) throw new CopybookError(line, `${name} has neither a picture nor items below it`);
  if (!/^(?:CR|DB|[ABEGNPSVXZ90/,.+*$-](?:\(0*[1-9]\d*\))?)+$/.test(picture.slice(0, 256)) || picture.length > 255) {
    throw new CopybookError(line, `${quote(picture)} is not a picture that we read`);
  }
  return picture.replace(/(.)\((\d+)\)/g, (_, symbol: string, count: string) => {
    if (Number(count) > LONGEST_RECORD)
      throw new CopybookError(line, `${name} is over the limit of ${LONGEST_RECORD} bytes`);
    return symbol.repeat(Number(count));
  });
}

function separateSign({ sign }: Entry, symbols: string): number {
  return symbols.startsWith("S") && sign?.endsWith("separate") ? 1 : 0;
}

function numberKind(entry: Entry, symbols: string, warn: Warn): FieldKind {
  const digits = symbols.replace(/[^9]/g, "").length;
  const signed = symbols.startsWith("S");
  const decimals = decimalsOf(symbols) || undefined;
  if (Math.abs(decimals ?? 0) > MOST_DECIMALS)
    throw new CopybookError(entry.line, `has more than ${MOST_DECIMALS} decimals`);
  switch (entry.usage) {
    case "packed":
      return { length: Math.floor(digits / 2) + 1, type: "packed", signed: signed ? undefined : false, decimals };
    case "compact-binary":
      return { length: fewestBytes(digits, signed), type: "binary", signed: signed || undefined, decimals };
    case "binary":
      return { length: binaryLength(digits, entry, warn), type: "binary", signed: signed || undefined, decimals };
    default: {
      if (!signed)
        return { length: digits, type: "number", decimals, fill: entry.blankWhenZero ? "blanks" : undefined };
      const sign = entry.sign === "trailing" ? undefined : entry.sign;
      return { length: digits + separateSign(entry, symbols), type: "signed", sign, decimals };
    }
  }
}

/** Each P is a digit that is not stored. */
function decimalsOf(symbols: string): number {
  const unsigned = symbols.replace("S", "");
  if (/^V?P/.test(unsigned)) return unsigned.replace("V", "").length;
  if (unsigned.includes("P")) return -unsigned.replace(/[^P]/g, "").length;
  return unsigned.split("V")[1]?.length ?? 0;
}

function binaryLength(digits: number, { line, name = "FILLER" }: Entry, warn: Warn): number {
  if (digits <= 4) return 2;
  if (digits <= 9) return 4;
  if (digits <= MOST_PORTABLE_BINARY_DIGITS) return 8;
  const length = fewestBytes(digits, true);
  warn(line, `${name} has more digits than IBM's binary, so it gets the ${length} bytes that hold them and a sign`);
  return length;
}

function fewestBytes(digits: number, signed: boolean): number {
  return Math.ceil((digits * Math.log2(10) + Number(signed)) / 8);
}

/** The edited pictures that one of our types prints in just the same way. */
function printedNumber(symbols: string): FieldKind | undefined {
  const [isNumber, before, whole = "", fraction = "", after] = PRINTED_NUMBER.exec(symbols) ?? [];
  if (!isNumber || whole + fraction === "" || (before && after) || fraction.length > MOST_DECIMALS) return undefined;
  const kind = { length: symbols.length, decimals: fraction.length || undefined, point: fraction !== "" || undefined };
  if (!before && !after) return { ...kind, type: "number" };
  return { ...kind, type: "signed", sign: before ? "leading-separate" : "trailing-separate" };
}

/** What `ccfsim copybook` says above a number that it had to write as PIC X. */
function noted({ line, note }: Entry, length: number): FieldKind | undefined {
  if (note === undefined) return undefined;
  const words = note.split(/\s+/);
  const type = NUMERIC_TYPES.find((candidate) => candidate === words[0]);
  const decimals = Number(/decimals=(-?\d\d?)\b/.exec(note)?.[1] ?? 0);
  if (!type || Math.abs(decimals) > MOST_DECIMALS)
    throw new CopybookError(line, `the note ${quote(note)} gives no type of number`);
  const signed = words.includes("unsigned") ? false : words.includes("with-sign") || undefined;
  const sign = SIGN_PLACES.find((place) => words.includes(place));
  return { length, type, signed, sign, decimals: decimals || undefined, point: words.includes("point") || undefined };
}
