export type DiceKey = string | number;

/** Choices that look random, and follow from their keys alone. */
export class Dice {
  private state = 0x811c9dc5;

  constructor(...keys: DiceKey[]) {
    // FNV-1a
    for (const character of keys.join("|")) this.state = Math.imul(this.state ^ character.charCodeAt(0), 0x01000193);
  }

  /** From `least` to `most`, both included. */
  whole(least: number, most: number): number {
    // SplitMix32
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return least + (((bits ^ (bits >>> 15)) >>> 0) % (most - least + 1));
  }

  chance(percent: number): boolean {
    return this.whole(1, 100) <= percent;
  }

  /** `items` must not be empty. */
  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.whole(0, items.length - 1)] as Item;
  }

  digits(length: number): string {
    return Array.from({ length }, () => this.whole(0, 9)).join("");
  }
}
