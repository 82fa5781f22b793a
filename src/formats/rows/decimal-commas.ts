import { quote } from "../../config/schema-parts.js";
import type { Field } from "../../records/layout.js";
import type { Mistakes } from "./mistakes.js";

interface NumberCell {
  written: string;
  field: Field;
  column: string;
  row: number;
}

const MOST_HELD = 200;

/**
 * 1,125 is a thousand and more, and 1.125 a fraction, until another cell shows that the file has decimal commas. That
 * cell may come later, so the doubtful ones are held until it does.
 */
export class DecimalCommas {
  private witness: NumberCell | undefined;
  private readonly doubtful: NumberCell[] = [];

  constructor(private readonly mistakes: Mistakes) {}

  note(cell: NumberCell): void {
    if (!cell.field.decimals) return;
    const digits = cell.written.replace(/[^\d.,]/g, "");
    if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) {
      if (this.doubtful.length < MOST_HELD) this.doubtful.push(cell);
    } else if (/^[\d.]*,\d+$/.test(digits)) this.witness ??= cell;
    if (!this.witness) return;
    const because = `since ${quote(this.witness.written)} in this file has a decimal comma`;
    for (const { written, row, column } of this.doubtful.splice(0)) {
      const [whole, fraction] = written.match(/\d+/g) ?? [];
      const readings = `could mean ${whole}${fraction} or ${Number(`${whole}.${fraction}`)}`;
      const advice = "write decimal points and no thousands signs throughout, or give the fraction a fourth place";
      this.mistakes.add(row, column, `${quote(written)} is ambiguous: it ${readings}, ${because}; ${advice}`);
    }
  }
}
