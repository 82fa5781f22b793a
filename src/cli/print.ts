import { once } from "node:events";
import { printable } from "./printable.js";

/** JSON that is safe on a terminal too: on its own it escapes only the first 32 control codes. */
export function jsonLine(value: object): string {
  return JSON.stringify(value).replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (code) => `\\u${code.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Prints an answer as one line of JSON, or in words. */
export async function printAnswer(answer: object, json: boolean | undefined, words: string[]): Promise<void> {
  const lines = json ? [jsonLine(answer)] : words.map(printable);
  if (!process.stdout.write(`${lines.join("\n")}\n`)) await once(process.stdout, "drain");
}

export function printNotice(notice: string): void {
  process.stderr.write(`ccfsim: ${printable(notice)}\n`);
}
