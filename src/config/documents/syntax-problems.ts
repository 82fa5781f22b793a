import type { ErrorCode, YAMLError } from "yaml";
import type { Problem } from "../input-error.js";
import { givenTwice } from "./repeated-key.js";

/** What comes along with text that is copied from a web page or a chat. */
const PASTED: [sign: RegExp, message: string][] = [
  [/^\s*```/, "remove this line, which is Markdown's and not part of the file"],
  [/^(<{7}|>{7}) /, "a merge conflict is not resolved here"],
  [/^\s*\/[/*]/, "a comment must start with #"],
  [/^[^#"']*\u00a0/, "a no-break space stands where a plain one belongs"],
  [/^[^#"']*[“”]/, 'curly quotes stand where plain ones (") belong'],
];

const IN_QUOTES = "put the value in quotes";

const CAUSES: Partial<Record<ErrorCode, string>> = {
  MULTIPLE_DOCS: "a second document starts here, and a file holds only one; remove the --- or split the file",
  TAB_AS_INDENT: "a tab indents this line; use blanks",
  BAD_INDENT: "this line is not indented like those that it belongs with, or a bracket above it is not closed",
  BLOCK_AS_IMPLICIT_KEY: `a key follows another key's value; check the indentation here and on the next line, or if the colon is text, ${IN_QUOTES}`,
  MULTILINE_IMPLICIT_KEY: "a key here has no colon and blank after it, or the line is indented wrongly",
  BLOCK_IN_FLOW: "inside brackets, items are parted by commas, not by dashes or indentation",
  BAD_DQ_ESCAPE: "a backslash in double quotes starts an escape; use single quotes, or double the backslash",
  BAD_SCALAR_START: `a value starts with a sign that YAML reserves; ${IN_QUOTES}`,
  BAD_ALIAS: `an & or * has no name after it; ${IN_QUOTES}`,
  TAG_RESOLVE_FAILED: `a ! starts a tag that cannot be used; ${IN_QUOTES}`,
  BAD_DIRECTIVE: "a line that starts with % is not a directive of YAML",
  KEY_OVER_1024_CHARS: "a key is longer than 1024 characters",
};

/** The parser has one code for several of these, and tells them apart only in its text. */
const MISSING: [parserText: RegExp, cause: string][] = [
  [/closing .?quote/, "a quote is opened and never closed"],
  [/end with a \]/, "a [ is not closed with a ]"],
  [/end with a \}/, "a { is not closed with a }"],
  [/Missing ,/, "a comma or a colon is missing between two items"],
  [/Unexpected , /, "there is a comma too many"],
  [/Comments must be separated/, "a # that starts a comment needs a blank before it"],
  [/followed by map values/, "a key here has no colon and blank after it"],
  [/Sequence item without -/, "an item of a list has no dash before it"],
];

// After any other mistake the parser has lost its place, and most of what it goes on to report is untrue.
const SELF_CONTAINED = ["DUPLICATE_KEY", "TAB_AS_INDENT"];

const QUOTE_PASSWORD = "this line cannot be read; put a password that has signs in it in single quotes";

/** The mistakes of a document that does not parse, in words that quote no value, since it may be a password. */
export function syntaxProblems(
  file: string,
  text: string,
  errors: readonly YAMLError[],
  lineAt: (offset: number) => number,
): Problem[] {
  const lines = text.split("\n");
  const placed = errors.map(({ code, pos, message }) => ({ code, line: lineAt(pos[0]), message }));
  for (const [i, written] of lines.slice(0, placed[0]?.line).entries()) {
    const pasted = PASTED.find(([sign]) => sign.test(written));
    if (pasted) return [{ file, line: i + 1, message: pasted[1] }];
  }
  return placed
    .filter(({ code }, i) => i === 0 || SELF_CONTAINED.includes(code))
    .map(({ code, line, message }) => {
      const inPassword =
        !SELF_CONTAINED.includes(code) && /password"?: +([^\w\s'"]|"[^"]*\\)/i.test(lines[line - 1] ?? "");
      return { file, line, message: inPassword ? QUOTE_PASSWORD : causeOf(code, message) };
    });
}

function causeOf(code: ErrorCode, message: string): string {
  if (code === "DUPLICATE_KEY") return givenTwice(message);
  const missing = MISSING.find(([parserText]) => parserText.test(message))?.[1];
  return missing ?? CAUSES[code] ?? "this line is not valid YAML; check its indentation, brackets and quotes";
}
