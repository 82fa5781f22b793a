import { ancestors, type Item } from "./items.js";

// Rows use the first two as keys of their own, and a filler is named after its position.
const KEPT = /^(layout|for|filler\d+a*)$/;

/** WS-TRADE-DATE is wsTradeDate. */
function camelCase(...names: string[]): string {
  const words =
    names
      .join("-")
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const name = words.map((word, i) => (i === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join("");
  return /^[a-z]/.test(name) ? name : `n${name}`;
}

/** A name for each item, unique in any case. One that is repeated or reserved gains its group's, and then a number. */
export function uniqueNames(items: Item[], reserved: readonly string[] = []): Map<Item, string> {
  const own = (item: Item): string => item.name ?? (item.parent ? "UNNAMED" : "RECORD");
  const uses = new Map(reserved.map((name) => [name.toLowerCase(), 1]));
  for (const item of items) {
    const key = camelCase(own(item)).toLowerCase();
    uses.set(key, (uses.get(key) ?? 0) + 1);
  }
  const taken = new Set(reserved.map((name) => name.toLowerCase()));
  const isKept = (name: string): boolean => KEPT.test(name) || name in Object.prototype;
  const lastNumbers = new Map<string, number>();
  const names = new Map<Item, string>();
  for (const item of items) {
    const plain = camelCase(own(item));
    const group = ancestors(item).find(({ name }) => name !== undefined)?.name ?? "";
    const stem = uses.get(plain.toLowerCase()) === 1 && !isKept(plain) ? plain : camelCase(group, own(item));
    let name = stem;
    while (taken.has(name.toLowerCase()) || isKept(name)) {
      const number = (lastNumbers.get(stem) ?? 1) + 1;
      lastNumbers.set(stem, number);
      name = `${stem}N${number}`;
    }
    taken.add(name.toLowerCase());
    names.set(item, name);
  }
  return names;
}
