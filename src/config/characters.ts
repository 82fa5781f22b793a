const NAMES: [characters: RegExp, name: string][] = [
  [/[\u00a0\u2007\u202f]/, "a no-break space"],
  [/\t/, "a tab"],
  [/[\r\n\x85\u2028\u2029]/, "a line end"],
  [/[‘’“”]/, "a curly quote"],
  [/[\u2010-\u2015\u2212]/, "a typographic dash"],
  [/\ufffd/, "the mark of a letter that was lost"],
  [/\p{M}/u, "an accent"],
  [/\p{Z}/u, "an unusual space"],
  [/\p{C}/u, "an invisible character"],
];

const NOT_ASCII = /[^\x20-\x7e]/gu;

/** Writes out what cannot be seen, or told from a blank. */
export function visible(text: string): string {
  return text.replace(/(?! )[\p{C}\p{Z}]/gu, (character) => `\\u${hexOf(character).toLowerCase()}`);
}

/** The end of a message about text that would do but for a character that is not ASCII: which one, and where. */
export function oddCharacter(text: string, wouldDo: (text: string) => boolean): string {
  const at = text.search(NOT_ASCII);
  if (at < 0 || !["", " ", "-", "A"].some((plain) => wouldDo(text.replace(NOT_ASCII, plain)))) return "";
  const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
  const name = NAMES.find(([characters]) => characters.test(character))?.[1] ?? `"${character}"`;
  return `: character ${at + 1} is ${name} (U+${hexOf(character)})`;
}

function hexOf(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
}
