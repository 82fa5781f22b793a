export type KeyPart = string | number;

const MOST_KEYS_KEPT = 4096;

export function keyOf(row: object, keyNames: readonly string[]): string {
  return partsOf(row, keyNames).join(" ");
}

export function partsOf(row: object, keyNames: readonly string[]): KeyPart[] {
  return keyNames.map((name) => (row as Record<string, KeyPart>)[name] as KeyPart);
}

/** Joins the parts of keys. A large file asks for the same few pairs again and again, and finding one is far quicker. */
export class KeyJoiner {
  private readonly pairs = new Map<KeyPart, Map<KeyPart, string>>();
  private count = 0;

  join(parts: readonly KeyPart[]): string {
    const first = parts[0] as KeyPart;
    if (parts.length === 1) return `${first}`;
    if (parts.length !== 2) return parts.join(" ");
    const second = parts[1] as KeyPart;
    return this.pairs.get(first)?.get(second) ?? this.keep(first, second);
  }

  private keep(first: KeyPart, second: KeyPart): string {
    if (++this.count % MOST_KEYS_KEPT === 0) this.pairs.clear();
    const key = `${first} ${second}`;
    this.pairs.set(first, (this.pairs.get(first) ?? new Map<KeyPart, string>()).set(second, key));
    return key;
  }
}
