/** What a build offers: by place (a type, a command, a route), the words found there. */
export type Facts = Record<string, string[]>;

export function note(facts: Facts, place: string, ...words: string[]) {
  facts[place] = [...new Set([...(facts[place] ?? []), ...words])];
}

export const factsToText = (facts: Facts) =>
  Object.entries(facts)
    .map(([place, words]) => `${[place, ...words].join("\t")}\n`)
    .join("");

/** What the text holds and the facts lack. Whatever else they have is an addition, and welcome. */
export function lost(held: string, facts: Facts) {
  return held
    .trimEnd()
    .split("\n")
    .flatMap((line) => {
      const [place, ...words] = line.split("\t");
      if (!facts[place]) return [place];
      return words.filter((word) => !facts[place].includes(word)).map((word) => `${place}: ${word}`);
    });
}
