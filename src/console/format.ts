// The API's times are Eastern already. They are cut up as text, so that the browser's own zone plays no part.

export const dateOf = (iso: string): string => iso.slice(0, 10);
export const timeOf = (iso: string): string => iso.slice(11, 19);
export const minuteOf = (iso: string): string => iso.slice(11, 16);
export const zoneOf = (iso: string): string => (iso.endsWith("-04:00") ? "EDT" : "EST");

const DAY_MS = 86_400_000;

export const dayAfter = (date: string, days = 1): string =>
  dateOf(new Date(Date.parse(date) + days * DAY_MS).toISOString());

function spellDate(iso: string, options: Intl.DateTimeFormatOptions): string {
  return new Date(`${dateOf(iso)}T00:00:00Z`).toLocaleDateString("en-US", { ...options, timeZone: "UTC" });
}

export const longDate = (iso: string): string => spellDate(iso, { dateStyle: "full" });
export const shortDate = (iso: string): string => spellDate(iso, { weekday: "short", month: "short", day: "numeric" });

/** The time alone if it falls on the day of `now`. */
export function moment(iso: string, now: string): string {
  return dateOf(iso) === dateOf(now) ? minuteOf(iso) : `${shortDate(iso)}, ${minuteOf(iso)}`;
}

export const grouped = (value: number): string => value.toLocaleString("en-US");
/** Decimal text with its thousands marked, and with at least so many decimals. It never passes through a float. */
export function groupedAmount(amount: string, decimals = 0): string {
  const [whole = "", fraction = ""] = amount.split(".");
  return [whole.replace(/\B(?=(\d{3})+$)/g, ","), fraction.padEnd(decimals, "0")].filter(Boolean).join(".");
}

export const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

export function columns({ position, length }: { position: number; length: number }): string {
  return length <= 1 ? String(position) : `${position}–${position + length - 1}`;
}

const ABBREVIATIONS = /\b(id|cusip|mmi|atop|dtc|sftp|cmo|ipo|ivors|cns)\b/g;

/** `protectId` as "Protect ID", and `goods[0].name` as "Goods 1 name". */
export function words(name: string): string {
  const spaced = name
    .replace(/\[(\d+)\]\.?/g, (_, index: string) => ` ${Number(index) + 1} `)
    .replace(/([a-z])([A-Z\d])/g, "$1 $2")
    .toLowerCase()
    .replace(ABBREVIATIONS, (word) => word.toUpperCase());
  return spaced.charAt(0).toUpperCase() + spaced.slice(1).trimEnd();
}

/** As `words`, for the middle of a sentence. */
export const lowerWords = (name: string): string =>
  words(name).replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

/** One visible character for each byte, so that columns stay in line. */
export function printable(text: string): string {
  return text.replace(/[^\x20-\x7e\xa1-\xac\xae-\xff]/g, "·");
}
