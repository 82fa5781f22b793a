import { decodeDocument } from "../../config/documents/decode-document.js";
import { quote } from "../../config/schema-parts.js";
import { bytesToText } from "../../records/code-page.js";
import { CopybookError } from "./copybook-error.js";

/** `wide` has the sequence numbers and the indicator of `fixed`, and no end at column 72. */
export type SourceFormat = "fixed" | "free" | "wide";

export interface Word {
  line: number;
  /** In capitals, unless it is a literal. A literal is without its quotes. */
  text: string;
  /** A `note` is a comment of ours that gives a type for which COBOL has no picture. */
  kind: "word" | "literal" | "other-literal" | "period" | "note";
}

interface CodeLine {
  line: number;
  code: string;
}

const INDICATOR_AT = 6;
const CODE_END = 72;
const CARD_WIDTH = 80;
const LONGEST_LINE = 4096;
const TAB_STOP = 8;
const EBCDIC_BLANK = 0x40;

const NOTE = /^\s*\*>?\s*ccfsim:(.*)/;
const DIRECTIVE = /^\s*(>>\s*SOURCE|\$\s*SET)\b/i;
const LISTING_CONTROL = /^\s*(EJECT|SKIP[123]|TITLE\s+(['"]).*\2)\s*\.?\s*$/i;
// A comment, a literal with its prefix and its closing quote, or a run of other characters.
const PIECE = /\*>.*|([A-Za-z]{0,2})(['"])((?:(?!\2).|\2\2)*)(\2?)|[^\s'"]+/g;

/** A copybook that was fetched from a mainframe unconverted is EBCDIC, in cards with no line ends. */
export function sourceLines(bytes: Buffer): string[] {
  const countOf = (wanted: number): number => bytes.reduce((count, byte) => count + Number(byte === wanted), 0);
  const text = countOf(EBCDIC_BLANK) > countOf(0x20) ? bytesToText(bytes, "cp037") : decodeDocument(bytes);
  const lines = text.split(/\r\n|[\r\n\x85]/);
  const isCards = lines.length === 1 && text.length % CARD_WIDTH === 0;
  return (isCards ? (text.match(/.{80}/gs) ?? []) : lines).map((text, i) => withoutTabs(withinLimit(text, i + 1)));
}

function withinLimit(text: string, line: number): string {
  if (text.length > LONGEST_LINE)
    throw new CopybookError(line, `is over the limit of ${LONGEST_LINE} characters in a line`);
  return text;
}

function withoutTabs(line: string): string {
  const [first = "", ...rest] = line.replace(/[\f\u00a0]/g, " ").split("\t");
  return rest.reduce((text, next) => text + " ".repeat(TAB_STOP - (text.length % TAB_STOP)) + next, first);
}

export function wordsOf(lines: string[], format: SourceFormat): Word[] {
  return (format === "free" ? freeLines(lines) : cardLines(lines, format)).flatMap(split);
}

function freeLines(lines: string[]): CodeLine[] {
  return lines.flatMap((code, i) => (/^\s*\*/.test(code) && !NOTE.test(code) ? [] : { line: i + 1, code }));
}

function cardLines(lines: string[], format: SourceFormat): CodeLine[] {
  const kept: CodeLine[] = [];
  for (const [i, text] of lines.entries()) {
    const line = i + 1;
    const indicator = text.charAt(INDICATOR_AT) || " ";
    const code =
      format === "fixed" ? text.padEnd(CODE_END).slice(INDICATOR_AT + 1, CODE_END) : text.slice(INDICATOR_AT + 1);
    if (DIRECTIVE.test(text) || /^\s*\*/.test(text.slice(0, INDICATOR_AT))) continue;
    if (/^\s*\d\d?\s+[A-Z]/i.test(text.slice(0, INDICATOR_AT))) {
      throw new CopybookError(line, "an entry starts in columns 1 to 6, which are for sequence numbers");
    }
    if (NOTE.test(indicator + code)) kept.push({ line, code: indicator + code });
    if ("*/".includes(indicator) || /^D[\s\d]/i.test(indicator + code)) continue;
    if (format === "fixed" && text.slice(CARD_WIDTH).trim() !== "")
      throw new CopybookError(line, "runs past column 80");
    const previous = kept.at(-1);
    if (indicator === "-" && previous) previous.code = withinLimit(continued(previous.code, code.trimStart()), line);
    else if (indicator !== " ")
      throw new CopybookError(line, `column 7 holds ${quote(indicator)}, which is no indicator`);
    else if (code.trim() !== "") kept.push({ line, code });
  }
  return kept;
}

/** A literal goes on after the quote that opens the next line. A word simply goes on. */
function continued(code: string, rest: string): string {
  const goesOnWithLiteral = /^['"]/.test(rest) && code.split(rest.charAt(0)).length % 2 === 0;
  if (goesOnWithLiteral) return code + rest.slice(1);
  return code.trimEnd() + rest;
}

function split({ line, code }: CodeLine): Word[] {
  const note = NOTE.exec(code)?.[1];
  if (note !== undefined) return [{ line, text: note.trim(), kind: "note" }];
  if (DIRECTIVE.test(code) || LISTING_CONTROL.test(code)) return [];
  return [...code.matchAll(PIECE)].flatMap(([piece, prefix, mark, contents = "", closing]): Word[] => {
    if (piece.startsWith("*>")) return [];
    if (mark) {
      if (!closing) throw new CopybookError(line, "a literal has no closing quote");
      return [{ line, text: contents.replaceAll(mark + mark, mark), kind: prefix ? "other-literal" : "literal" }];
    }
    const text = piece.replace(/[.,;]$/, "").toUpperCase();
    const words: Word[] = text === "" ? [] : [{ line, text, kind: "word" }];
    return piece.endsWith(".") ? [...words, { line, text: ".", kind: "period" }] : words;
  });
}
