import { repeatedJsonKey } from "../../config/documents/repeated-key.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import type { Mistakes } from "./mistakes.js";
import { textChunks } from "./text-chunks.js";

export interface JsonItem {
  /** Where it starts. */
  line: number;
  value: Record<string, unknown>;
  /** It is what stood before a list of records. */
  preamble?: boolean;
}

const LONGEST_ITEM = 1024 * 1024;
const STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"`;

/** Also what was meant as JSON, so that its mistake is named as JSON's. */
export function isJson(head: string): boolean {
  const text = head.replace(/^(\s*((\/\/|#|```).*|\/\*[\s\S]*?\*\/))+/, "");
  return /^\s*(\{\s*(["}/]|['“]?\w+['”]?\s*:)|\[\s*([{[\]"\d/]|$))/.test(text);
}

const NOT_JSON: Record<string, string> = {
  "/": "JSON has no comments; remove this one",
  "#": "JSON has no comments; remove this one",
  "`": "remove this line, which is Markdown's and not part of the file",
};

/** Each is looked for outside strings. */
const SLIPS: [sign: RegExp, cause: string][] = [
  [/\/[/*]|#/, "JSON has no comments"],
  [/[“”]/, 'curly quotes stand where plain ones (") belong'],
  [/'/, 'single quotes stand where double ones (") belong'],
  [/\u00a0/, "a no-break space stands where a plain one belongs"],
  [/,\s*[}\]]/, "a stray comma follows the last value"],
  [/[{,]\s*[a-z]\w*\s*:/i, "a key has no quotes"],
  [/:\s*-?(NaN|Infinity|None|undefined)/, "JSON has no NaN, Infinity, None or undefined; write null"],
  [/:\s*0\d/, "a number with leading zeros needs quotes"],
];

/**
 * The objects of a JSON array, of JSON lines, or of an object's `records` list, one at a time. What stands before
 * `records` comes first, as an item of its own.
 */
export function* jsonItems(source: ByteSource, mistakes: Mistakes): Generator<JsonItem> {
  const chunks = textChunks(source);
  let text = "";
  let at = 0;
  let line = 1;
  const readMore = (): boolean => {
    const { done, value } = chunks.next();
    if (!done) [text, at] = [text.slice(at) + value, 0];
    return !done;
  };
  /** Passes over white space, and gives the next character or "" at the end. */
  const peek = (): string => {
    do {
      for (; at < text.length; at++) {
        const character = text.charAt(at);
        if (character > " ") return character;
        if (character === "\n") line++;
      }
    } while (readMore());
    return "";
  };
  const takeObject = (stopAtRecords: boolean): Span => {
    if (peek() !== "{") mistakes.stopAt(line, NOT_JSON[peek()] ?? "an object in braces must start here");
    for (;;) {
      const span = objectAt(text, at, stopAtRecords);
      if (span) return span;
      if (text.length - at > LONGEST_ITEM || !readMore()) mistakes.stopAt(line, "this object is never closed");
    }
  };
  function* items(inList: boolean): Generator<JsonItem> {
    while (peek() !== (inList ? "]" : "")) {
      if (peek() === "") mistakes.stopAt(line, "the file ends before its list is closed; it may be cut off");
      const { end, opensRecords } = takeObject(!inList);
      const written = text.slice(at, end);
      const value = parseObject(opensRecords ? `${written}]}` : written, line, mistakes);
      if (opensRecords) delete value?.records;
      if (value && (!opensRecords || Object.keys(value).length > 0)) yield { line, value, preamble: opensRecords };
      for (let i = written.indexOf("\n"); i >= 0; i = written.indexOf("\n", i + 1)) line++;
      at = end;
      if (opensRecords) {
        yield* items(true);
        if (peek() !== "}") mistakes.stopAt(line, "nothing may follow the list of records");
        at++;
      }
      if (peek() === ",") at++;
    }
    at++;
  }
  const isList = peek() === "[";
  if (isList) at++;
  yield* items(isList);
  if (peek() !== "") mistakes.stopAt(line, NOT_JSON[peek()] ?? "nothing may follow the list");
}

interface Span {
  end: number;
  opensRecords: boolean;
}

/** Undefined if the text ends before the object does. */
function objectAt(text: string, start: number, stopAtRecords: boolean): Span | undefined {
  let depth = 0;
  for (let i = start; i < text.length; i++) {
    const character = text[i];
    if (character === '"') {
      for (i++; i < text.length && text[i] !== '"' && text[i] !== "\n"; i++) if (text[i] === "\\") i++;
    } else if (character === "{") depth++;
    else if (character === "}" && --depth === 0) return { end: i + 1, opensRecords: false };
    else if (character === "[" && depth === 1 && stopAtRecords && /"records"\s*:\s*$/.test(text.slice(start, i))) {
      return { end: i + 1, opensRecords: true };
    }
  }
  return undefined;
}

function parseObject(written: string, line: number, mistakes: Mistakes): Record<string, unknown> | undefined {
  // A number of more than 15 digits would be rounded, so it is read as text.
  const exact = /[:,[]\s*-?[\d.]{16}/.test(written)
    ? written.replace(new RegExp(`${STRING}|-?\\d[\\d.eE+-]{15,}`, "g"), (token) =>
        token.startsWith('"') ? token : `"${token}"`,
      )
    : written;
  let value: Record<string, unknown>;
  try {
    value = JSON.parse(exact);
  } catch (error) {
    // The parser's own message quotes the text, which may hold a password.
    const position = Number(/position (\d+)/.exec(String(error))?.[1] ?? 0);
    const linesDown = exact.slice(0, position).split("\n").length - 1;
    const outsideStrings = exact.replace(new RegExp(STRING, "g"), '""');
    const cause = SLIPS.find(([sign]) => sign.test(outsideStrings))?.[1] ?? "look for a missing quote or a stray comma";
    mistakes.add(line + linesDown, undefined, `is not valid JSON; ${cause}`);
    return undefined;
  }
  const repeated = repeatedJsonKey(exact);
  if (repeated) mistakes.add(line + repeated.line - 1, undefined, repeated.cause);
  return value;
}
