import { codeBlock, codeBlocks } from "../support/docs.js";

const linesOf = (block: string) => block.split("\n").filter(Boolean);

/**
 * Hands out a page's code, and remembers what it has handed out. A test file takes all that it runs at its top, where the
 * linter refuses a constant that no test uses, and one test says what may be left.
 */
export function manualPage(path: string) {
  const left = codeBlocks(path).flatMap(linesOf);
  function take(code: string) {
    for (const line of linesOf(code)) {
      if (!left.includes(line)) throw new Error(`${path} has no more lines like ${line}`);
      left.splice(left.indexOf(line), 1);
    }
    return code;
  }
  return {
    block: (marker: string) => take(codeBlock(path, marker)),
    blocks: (language: string) => codeBlocks(path, language).map(take),
    line: (marker: string) => take(linesOf(codeBlock(path, marker)).find((line) => line.includes(marker))),
    linesLeft: () => left,
  };
}
