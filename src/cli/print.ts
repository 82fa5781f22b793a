import { once } from "node:events";

// Control codes, and the marks that make a terminal reorder or break a line.
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Text from records and hosts, with whatever a terminal would obey spelt out as JSON spells it. */
export function inert(text: string): string {
  return text.replace(UNSAFE, (code) => `\\u${code.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export async function printLines(lines: string[]): Promise<void> {
  if (!process.stdout.write(lines.map((line) => `${inert(line)}\n`).join(""))) await once(process.stdout, "drain");
}

/** Prints an answer as one line of JSON, or in words. */
export function printAnswer(answer: object, json: boolean | undefined, words: string[]): Promise<void> {
  return printLines(json ? [JSON.stringify(answer)] : words);
}

export function printNotice(notice: string): void {
  process.stderr.write(`ccfsim: ${inert(notice)}\n`);
}
