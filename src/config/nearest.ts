import { distance } from "fastest-levenshtein";

const MOST_EDITS = 3;
const MOST_SUGGESTED = 3;
const MOST_LISTED = 40;
const SHORTEST_PART = 4;

/** The end of a message about an unknown name: `; did you mean "quantity"?`, or the valid names if none is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const names = [...new Set(candidates)];
  if (names.length === 0) return "";
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : "";
  const choices = names.length === 1 ? "the only choice is" : "the choices are";
  return suggestion(word, names) || `; ${choices} ${names.slice(0, MOST_LISTED).join(", ")}${more}.`;
}

/** As `didYouMean`, but empty if no name is close: for a message that says by itself what is valid. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  const wanted = lettersOf(word.slice(0, 100));
  const scored = [...new Set(candidates)].map((name) => ({ name, edits: editsIfClose(wanted, lettersOf(name)) }));
  const fewest = scored.reduce((least, { edits }) => Math.min(least, edits), Number.POSITIVE_INFINITY);
  const closest = scored.filter(({ edits }) => edits === fewest).slice(0, MOST_SUGGESTED);
  if (fewest === Number.POSITIVE_INFINITY) return "";
  return `; did you mean ${closest.map(({ name }) => `"${name}"`).join(" or ")}?`;
}

function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

/** Infinity unless one name could be a slip for the other, or is how the other starts or ends. */
function editsIfClose(word: string, name: string): number {
  const edits = distance(word, name);
  const [shorter, longer] = word.length <= name.length ? [word, name] : [name, word];
  const isSwap = edits === 2 && [...word].sort().join() === [...name].sort().join();
  if (isSwap) return 1;
  // The zeros that fill out an ID are no likeness.
  const length = longer.replace(/^0+/, "").length;
  if (edits <= Math.min(MOST_EDITS, Math.floor(length / 3))) return edits;
  const isPart = shorter.length >= SHORTEST_PART && (longer.startsWith(shorter) || longer.endsWith(shorter));
  return isPart ? MOST_EDITS + 1 : Number.POSITIVE_INFINITY;
}
