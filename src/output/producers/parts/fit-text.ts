/** Text as a file shows it: cut to its field, and in characters that every code page and framing can carry. */
export function fitText(text: string, length: number): string {
  return text
    .replace(/[^\x20-\x7e]/gu, "?")
    .slice(0, length)
    .trimEnd();
}
