// What people type, in the forms that the host reads. Anything else goes as it is, for the host to explain.

export const NUMBER_TYPES = ["number", "signed", "packed", "binary"];

/** `4,000` and `$1,250.50`. */
export function plainNumber(typed: string): string {
  const text = typed.trim();
  return /^-?\$?([1-9]\d{0,2}(,\d{3})+|\d+)(\.\d+)?$/.test(text) ? text.replace(/[$,]/g, "") : typed;
}

/** `3/5/2026`, with the month first. */
export function plainDate(typed: string): string {
  const [, month = "", day = "", year] = /^(\d\d?)\/(\d\d?)\/(\d{4})$/.exec(typed.trim()) ?? [];
  return year ? `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}` : typed;
}
