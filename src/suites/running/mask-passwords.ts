const MASK = "******";
/** A PSW record's columns 10 to 15, whoever's they are. */
const IN_PSW_RECORD = /(PSW[A-Z\d]\d{3} {2})[^\n]{1,6}/g;
/** As in PASSWORD=x, password: x or "password": "x". */
const AFTER_ITS_NAME = /(password["']?\s*[:=][ \t]*)("[^"\n]*"|'[^'\n]*'|[^\s,;}]+)/gi;

/** A copy of plain data, with these passwords, and whatever else stands where one would, masked in all its text. */
export function maskPasswords<Data>(data: Data, passwords: string[]): Data {
  const spellings = passwords.flatMap((password) => [password, JSON.stringify(password).slice(1, -1)]);
  const longestFirst = [...new Set(spellings)].filter(Boolean).sort((a, b) => b.length - a.length);
  const mask = (text: string): string =>
    longestFirst
      .reduce((masked, password) => masked.replaceAll(password, MASK), text.replace(IN_PSW_RECORD, `$1${MASK}`))
      .replace(AFTER_ITS_NAME, `$1${MASK}`);
  // These hold our own words, which reports go by.
  const isOurs = (key: string): boolean => ["status", "door", "kind", "outcome"].includes(key);
  return JSON.parse(JSON.stringify(data), (key, value) =>
    typeof value === "string" && !isOurs(key) ? mask(value) : value,
  );
}
