import { EBCDIC_NEW_LINE, type FileForm, lineEnd } from "../framing.js";
import { isBlank } from "../layout.js";
import { type Cursor, DOS_END_OF_FILE, isPadding, type Piece, reportPadding } from "./piece.js";
import { FramingError } from "./slips.js";

// No record is this long, so a longer line is refused before it fills memory.
const LONGEST_LINE = 65_536;

export function* linePieces(chunks: Iterator<string>, form: FileForm, cursor: Cursor): Generator<Piece> {
  const usualEnd = lineEnd(form);
  let pending = "";
  let offset = cursor.start;
  for (let atEnd = false; !atEnd; ) {
    const chunk = chunks.next();
    if (chunk.done) atEnd = true;
    else pending += chunk.value;
    const ends = new LineEnds(pending, form);
    let start = 0;
    for (let end = ends.next(start); end !== ""; end = ends.next(start)) {
      // A CR at the end of a chunk may be the first half of a CRLF.
      if (!atEnd && end === "\r" && ends.at === pending.length - 1) break;
      if (end !== usualEnd) reportOddEnd(end, cursor);
      const text = pending.slice(start, ends.at);
      if (holdsRecord(text, cursor)) yield { text, offset };
      offset += cursor.bytesIn(text) + cursor.bytesIn(end);
      start = ends.at + end.length;
    }
    pending = pending.slice(start);
    if (pending.length > LONGEST_LINE) {
      throw new FramingError(`there is no line end within ${LONGEST_LINE} bytes.`, cursor.number, offset);
    }
  }
  if (isPadding(pending)) return reportPadding(pending, cursor);
  if (pending.endsWith(DOS_END_OF_FILE)) {
    reportPadding(DOS_END_OF_FILE, cursor);
    pending = pending.slice(0, -1);
  }
  if (pending !== "" && holdsRecord(pending, cursor)) yield { text: pending, offset };
}

function reportOddEnd(end: string, { number: record, report }: Cursor): void {
  if (end === "\r") report({ kind: "bare-cr", record, cause: "A line ends with a bare CR." });
  else report({ kind: "mixed-line-ends", record, cause: "The line ends are mixed." });
}

function holdsRecord(line: string, { number, report }: Cursor): boolean {
  if (!isBlank(line)) return true;
  report({ kind: "empty-line", record: number, cause: "The file has an empty line." });
  return false;
}

/** Searching for one character is many times faster than for a choice of them, so each is followed by itself. */
class LineEnds {
  /** Where the last one found starts. */
  at = 0;
  private cr = -1;
  private lf = -1;
  private nl: number;

  constructor(
    private readonly text: string,
    { encoding }: FileForm,
  ) {
    this.nl = encoding === "ascii" ? text.length : -1;
  }

  /** The first line end from this index on, or "" if there is none. */
  next(from: number): string {
    if (this.cr < from) this.cr = this.find("\r", from);
    if (this.lf < from) this.lf = this.find("\n", from);
    if (this.nl < from) this.nl = this.find(EBCDIC_NEW_LINE, from);
    const feed = Math.min(this.lf, this.nl);
    this.at = Math.min(this.cr, feed);
    return this.text.slice(this.at, (feed === this.cr + 1 ? feed : this.at) + 1);
  }

  private find(character: string, from: number): number {
    const at = this.text.indexOf(character, from);
    return at < 0 ? this.text.length : at;
  }
}
