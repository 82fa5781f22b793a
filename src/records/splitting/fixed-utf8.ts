import { isAscii } from "node:buffer";
import { type ByteSource, chunksOf } from "../bytes/byte-source.js";
import type { DetectedForm } from "./detect-form.js";

const START_LENGTH = 8;

/** Whether a fixed file's records are of one length in UTF-8 characters rather than in bytes. */
export function isFixedUtf8(source: ByteSource, form: DetectedForm, width: number): boolean {
  if (form.framing !== "fixed" || form.encoding !== "ascii" || isPlain(source, form.skip)) return false;
  const [inBytes, inCharacters] = [new Division(width), new Division(width)];
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for (const chunk of chunksOf(source, form.skip)) {
      inBytes.add(chunk.toString("latin1"));
      inCharacters.add(decoder.decode(chunk, { stream: true }));
    }
    decoder.decode();
  } catch {
    return false;
  }
  // Both can come out even, when the letters' extra bytes add up to whole records.
  if (inBytes.isEven === inCharacters.isEven) return inCharacters.alike > inBytes.alike;
  return inCharacters.isEven;
}

function isPlain(source: ByteSource, from: number): boolean {
  for (const chunk of chunksOf(source, from)) if (!isAscii(chunk)) return false;
  return true;
}

/** How well text divides into records of one width. */
class Division {
  /** The records that start as the one before them does, as most do when they are cut in the right places. */
  alike = 0;
  private rest = "";
  private lastStart = "";

  constructor(private readonly width: number) {}

  get isEven(): boolean {
    return /^[\r\n]*$/.test(this.rest.replace("\x1a", ""));
  }

  add(more: string): void {
    const text = this.rest + more;
    let at = 0;
    for (; at + this.width <= text.length; at += this.width) {
      const start = text.slice(at, at + START_LENGTH);
      if (start === this.lastStart) this.alike++;
      this.lastStart = start;
    }
    this.rest = text.slice(at);
  }
}
