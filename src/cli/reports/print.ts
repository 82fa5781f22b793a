import { once } from "node:events";
import { jsonLine } from "./json-line.js";
import { printable } from "./printable.js";

/** Prints an answer as one line of JSON, or in words. */
export async function printAnswer(answer: object, json: boolean | undefined, words: string[]): Promise<void> {
  const lines = json ? [jsonLine(answer)] : words.map(printable);
  if (!process.stdout.write(`${lines.join("\n")}\n`)) await once(process.stdout, "drain");
}

export function printNotice(...lines: string[]): void {
  process.stderr.write(`ccfsim: ${lines.map(printable).join("\n")}\n`);
}
