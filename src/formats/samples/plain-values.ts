import { cusipCheckDigit } from "../../records/cusip.js";
import { fromUnits } from "../../records/decimal.js";
import type { Field } from "../../records/layout.js";
import { digitCount, isSigned } from "../../records/numbers.js";

const PRIME = 2 ** 31 - 1;
const WORDS = ["ALDER", "BIRCH", "CEDAR", "ELM", "HAZEL", "LARCH", "MAPLE", "ROWAN", "SPRUCE", "WILLOW"];

/** The most units that a numeric field holds. */
export function mostUnits(field: Field): bigint {
  if (field.type !== "binary") return 10n ** BigInt(digitCount(field)) - 1n;
  return 2n ** BigInt(field.length * 8 - (isSigned(field) ? 1 : 0)) - 1n;
}

/** Unremarkable values, the same for the same seed. */
export class PlainValues {
  private state: number;

  constructor(seed: number) {
    this.state = (seed % (PRIME - 1)) + 1;
  }

  of(field: Field): string | undefined {
    if (field.codes) return this.oneOf(Object.keys(field.codes));
    switch (field.type) {
      case "filler":
        return undefined;
      case "text":
        return field.default ?? `${this.oneOf(WORDS)} ${this.digits(3)}`.slice(0, field.length);
      case "digits":
        return this.digits(Math.ceil(field.length / 2));
      case "cusip": {
        // Issuer numbers from 990 up are set aside for private use.
        const start = `99${this.digits(6)}`;
        return start + cusipCheckDigit(start);
      }
      case "date":
        return `2026-0${1 + this.below(9)}-${10 + this.below(19)}`;
      case "time":
        return `${10 + this.below(8)}:${10 + this.below(50)}`;
      default:
        return fromUnits(
          (BigInt(this.digits(Math.ceil(digitCount(field) / 2))) % mostUnits(field)) + 1n,
          field.decimals,
        );
    }
  }

  oneOf<Item>(items: readonly Item[]): Item | undefined {
    return items[this.below(items.length)];
  }

  private digits(count: number): string {
    return Array.from({ length: count }, () => this.below(10)).join("");
  }

  /** Lehmer's generator. */
  private below(limit: number): number {
    this.state = (this.state * 48_271) % PRIME;
    return this.state % limit;
  }
}
