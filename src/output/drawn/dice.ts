export type DiceKey = string | number;

/** Random choices that follow from their keys alone, so that any day can be made without the days before it. */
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

  big(least: number, most: number): bigint {
    return BigInt(this.whole(least, most));
  }

  chance(percent: number): boolean {
    return this.whole(1, 100) <= percent;
  }

  /** Y as often as `percent` says, else N. */
  flag(percent: number): string {
    return this.chance(percent) ? "Y" : "N";
  }

  /** `items` must not be empty. */
  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.whole(0, items.length - 1)] as Item;
  }

  digits(length: number): string {
    return Array.from({ length }, () => this.whole(0, 9)).join("");
  }
}
