import { stripVTControlCharacters } from "node:util";

const KEPT_BYTES = 16 * 1024;
// Longer than any likely password.
const LEAST_DROPPED = 256;

/** The end of what a program prints, however much that is. */
export class OutputTail {
  private kept = Buffer.alloc(0);
  private total = 0;

  readonly add = (chunk: Buffer): void => {
    this.total += chunk.length;
    this.kept = Buffer.concat([this.kept, chunk.subarray(-KEPT_BYTES)]).subarray(-KEPT_BYTES);
  };

  text(): string {
    if (this.total === this.kept.length) return plain(this.kept);
    // The cut may have gone through a password, and what is left of one could not be found to be masked.
    const gap = this.kept.indexOf("\n", LEAST_DROPPED);
    const rest = this.kept.subarray(gap >= 0 && gap < KEPT_BYTES / 2 ? gap + 1 : LEAST_DROPPED);
    return `(${this.total - rest.length} earlier bytes are left out)\n${plain(rest)}`;
  }
}

function plain(bytes: Buffer): string {
  return stripVTControlCharacters(bytes.toString()).replace(/\r\n?/g, "\n").replaceAll("\t", "    ").trimEnd();
}
