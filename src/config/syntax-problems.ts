import type { YAMLError } from "yaml";
import type { Problem } from "./input-error.js";

/** What comes along with text that is copied from a web page or a chat. The parser's words for these say little. */
const PASTED: [sign: RegExp, message: string][] = [
  [/^\s*```/, "remove this line, which is Markdown's and not part of the file"],
  [/^\s*\/[/*]/, "a comment must start with #"],
  [/^[^#"']*\u00a0/, "a no-break space stands where a plain one belongs"],
  [/^[^#"']*[“”]/, 'curly quotes stand where plain ones (") belong'],
];

// After any other mistake the parser has lost its place, and most of what it goes on to report is untrue.
const SELF_CONTAINED = ["DUPLICATE_KEY", "TAB_AS_INDENT"];

const QUOTE_PASSWORD = "this line cannot be read; put a password that has signs in it in single quotes";

/** The mistakes of a document that does not parse, in words that quote none of it, since it may hold a password. */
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
      return { file, line, message: inPassword ? QUOTE_PASSWORD : message.replace(/:? ?["'].{2,}["']|: \S+$/, "") };
    });
}
