/** From the first character up to, but not including, the second. */
export type Span = [from: number, to: number];

const PASSWORD_AT = 9;
const PASSWORD_LENGTH = 6;
const ACTIVITY_END_AT = 17;
// However a PSW record's fields were shifted, quoted or parted, they end within this many characters.
const REACH = 48;
// Within this many characters of a file's start, anything may be the PSW.
const HEAD = 256;

// The record's name, or the end of its activity and its ID.
const NAME_OR_ID = /PSW|[A-Z]\d {2}\d{3}/gi;
const IN_PLACE = /^.{3}[A-Z\d]\d{3} {2}(?=\S+ *[A-Z]{3}\d {2})\S.{5}[A-Z]{3}\d {2}/is;
// Elsewhere the letters may be part of a comment.
const BEFORE_SIGNON = /^PSW[^A-Z\d]{0,12}[A-Z]?\d{3}/i;
const ACTIVITY_AND_ID = /[A-Z]{3}\d[^A-Z\d]{1,4}\d{3}(?![A-Z\d])/i;

/**
 * Where text may hold a PSW record's password. A record whose fields are out of place loses all of them. `isStart` says
 * that a PSW record is likely here, so that less evidence will do.
 */
export function* passwordPlaces(text: string, isStart: boolean): Generator<Span> {
  let found = false;
  for (const { 0: mark, index } of text.matchAll(NAME_OR_ID)) {
    // A record whose first letters are lost or wrong is still known by the fields around the password.
    const start = mark.length === 3 ? index : index - ACTIVITY_END_AT;
    const record = " ".repeat(Math.max(0, -start)) + text.slice(Math.max(0, start), start + REACH);
    if (IN_PLACE.test(record)) yield [start + PASSWORD_AT, start + PASSWORD_AT + PASSWORD_LENGTH];
    else if (
      mark.length === 3 &&
      (BEFORE_SIGNON.test(record) || ACTIVITY_AND_ID.test(record) || (isStart && index < 16))
    ) {
      yield* words(record.slice(3).replace(/[\r\n\x85].*/s, ""), index + 3);
    } else continue;
    found ||= index < HEAD;
  }
  const activity = isStart && !found ? text.slice(0, HEAD).search(ACTIVITY_AND_ID) : -1;
  const from = Math.max(0, activity - 2 * PASSWORD_LENGTH);
  if (activity > 0) yield* words(text.slice(from, activity), from);
}

/** Where a password that we know stands near the start of the text. */
export function* placesOf(password: string, text: string): Generator<Span> {
  // A very short password would match innocent bytes.
  if (password.length < 4) return;
  const spelling = new RegExp(password.replace(/\W/g, "\\$&"), "gi");
  for (const { index } of text.slice(0, HEAD).matchAll(spelling)) yield [index, index + password.length];
}

/** The white space stays, since it shows what went wrong. */
function* words(text: string, offset: number): Generator<Span> {
  for (const { 0: word, index } of text.matchAll(/[^ \t\r\n]+/g)) yield [offset + index, offset + index + word.length];
}
