import { printable } from "./printable.js";

/** Rows with their columns lined up. */
export function textTable(rows: string[][], indent = ""): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, i) => Math.max(...cells.map((row) => row[i]?.length ?? 0)));
  return cells
    .map((row) => `${(indent + row.map((cell, i) => cell.padEnd(widths[i] ?? 0)).join("  ")).trimEnd()}\n`)
    .join("");
}

export function columnRange({ position, length }: { position: number; length: number }): string {
  return length === 1 ? String(position) : `${position}-${position + length - 1}`;
}
