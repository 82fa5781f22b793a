import { InputError } from "../input-error.js";
import { yamlLibrary } from "./yaml-library.js";

/** Refuses deep nesting before a parser, which would recurse, sees it. */
export function checkNesting(name: string, text: string, limit: number): void {
  const { Lexer } = yamlLibrary();
  let brackets = 0;
  let line = 1;
  let column = 0;
  // The columns at which the open block collections start.
  const indents: number[] = [];
  let nodeColumn: number | undefined;
  for (const token of new Lexer().lex(text)) {
    if (token === "[" || token === "{") brackets++;
    else if (token === "]" || token === "}") brackets = Math.max(0, brackets - 1);
    else if (brackets === 0 && (token === "-" || token === "?" || token === ":")) {
      const indent = token === ":" ? (nodeColumn ?? column) : column;
      while ((indents.at(-1) ?? -1) >= indent) indents.pop();
      indents.push(indent);
      nodeColumn = undefined;
    } else if (token.trim() !== "") nodeColumn ??= column;
    if (brackets + indents.length > limit) {
      throw new InputError(`${name}:${line}: nested more than ${limit} levels deep.`, "too-large");
    }
    const lastBreak = token.lastIndexOf("\n");
    if (lastBreak >= 0) {
      line += token.split("\n").length - 1;
      column = token.length - lastBreak - 1;
      nodeColumn = undefined;
    } else if (token >= " ") column += token.length;
  }
}

/** The YAML parser needs hundreds of bytes for each token, so a document's size in bytes does not bound its memory. */
export function hasMoreTokens(text: string, limit: number): boolean {
  if (text.length <= limit) return false;
  const { CST, Lexer } = yamlLibrary();
  // The lexer adds these, which stand for nothing in the text.
  const marks: string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR, ""];
  let count = 0;
  for (const token of new Lexer().lex(text)) if (!marks.includes(token) && ++count > limit) return true;
  return false;
}
