import type { FunctionDefinition } from "../../catalog/definitions.js";
import type { Encoding } from "../../records/code-page.js";
import { fromUnits } from "../../records/decimal.js";
import { fieldText, layoutOf } from "../../records/layout.js";
import { readUnits } from "../../records/numbers.js";

export interface WireTotals {
  records: number;
  quantity: number;
  dollars: string;
}

/** Counts records and adds up the fields that the function totals. A field that is not numeric adds nothing. */
export class Totals {
  records = 0;
  private quantity = 0n;
  private cents = 0n;

  constructor(
    private readonly definition: FunctionDefinition,
    /** The one that the details were read in, which gives a packed field its bytes back. */
    private readonly encoding: Encoding = "ascii",
  ) {}

  addDetail(text: string): void {
    const { totals } = this.definition;
    this.records++;
    if (totals.quantity) this.quantity += this.unitsOf(text, totals.quantity, 0);
    if (totals.dollars) this.cents += this.unitsOf(text, totals.dollars, 2);
  }

  plus(other: Totals): Totals {
    const sum = new Totals(this.definition, this.encoding);
    sum.records = this.records + other.records;
    sum.quantity = this.quantity + other.quantity;
    sum.cents = this.cents + other.cents;
    return sum;
  }

  /** As the trailer and the CCFSUM hold them. A sum that outgrows its field keeps its low-order digits. */
  onWire(): WireTotals {
    return {
      records: this.records % 10 ** 7,
      quantity: Number(this.quantity % 10n ** 13n),
      dollars: fromUnits(this.cents % 10n ** 15n, 2),
    };
  }

  private unitsOf(text: string, name: string, decimals: number): bigint {
    const field = layoutOf(text, this.definition.layouts, this.encoding)?.fields.find(
      (candidate) => candidate.name === name,
    );
    const units = field && readUnits(fieldText(text, field), field, "ascii");
    if (!field || units === undefined) return 0n;
    return decimals === field.decimals ? units : units * 10n ** BigInt(decimals - field.decimals);
  }
}
