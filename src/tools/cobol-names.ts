const LONGEST_NAME = 30;

// Every name here is a prefix, a hyphen and more. These are the function-like words with which a reserved word starts.
const RESERVED_STEMS = new Set(
  `
    ACTIVE AUTO AWAY BINARY BITMAP BLOB BULK BYTE CANCEL CARD CELL CHAR CHECK CLASS CLEAR CLOB CLOCK COB CODE
    COLUMN COM COMBO COMP COPY CORE CRT CURSOR CUSTOM CYL DATA DATE DAY DBCLOB DEBUG DOT DRAG DROP EMPTY END ENSURE
    ENTRY ESCAPE EVENT EXCESS FILE FILL FINISH FIXED FLAT FLOAT FULL GROUP HAS HEIGHT HELP HIDDEN HIGH HOT INPUT
    INSERT ITEM JSON LABEL LARGE LAST LAYOUT LEFT LENGTH LINAGE LINE LINES LIST LOCAL LOCK LONG LOW MASS MASTER MAX
    MDI MEDIUM METHOD MIN MORE MUTEX NET NEXT NOTIFY NUM NUMBER OBJECT PACKED PAGE PANEL POP PRINT PUSH QUERY RADIO
    READ RECORD REGION REORG RESET RESULT RETURN RIGHT ROW SAVE SCROLL SEARCH SELECT SELF SHIFT SHORT SHOW SIGNED
    SMALL SORT SOURCE SPACE START STATIC STATUS STOP STRONG SUB SYSTEM TAB THREAD THUMB TILED TIME TITLE TOOL
    TOWARD TRACK TREE UCS USE USER UTF VAL VALUE VERY WEB WHEN WIDTH WRITE XML ZERO
  `.split(/\s+/),
);

/** Hands out COBOL names that are legal, unique and not reserved. */
export class CobolNames {
  private readonly taken = new Set<string>();
  private readonly prefix: string;

  constructor(owner: string) {
    const stem = owner
      .toUpperCase()
      .replace(/[^A-Z\d]/g, "")
      .slice(0, 6);
    this.prefix = RESERVED_STEMS.has(stem) ? `${stem}F` : stem;
  }

  /** From names in camelCase, or codes. */
  next(...parts: string[]): string {
    const words = parts
      .flatMap((part) => part.match(/[A-Z\d]+(?![a-z])|[A-Z]?[a-z][a-z\d]*/g) ?? [])
      .map((word) => word.toUpperCase());
    for (let n = 1; ; n++) {
      const suffix = n === 1 ? "" : `-${n}`;
      const name = `${this.prefix}-${shorten(words, LONGEST_NAME - this.prefix.length - 1 - suffix.length)}${suffix}`;
      if (this.taken.has(name)) continue;
      this.taken.add(name);
      return name;
    }
  }
}

/** The longest word loses its vowels and then its last letters, until the name fits. */
function shorten(whole: string[], room: number): string {
  const words = [...whole];
  while (words.join("-").length > room) {
    const longest = words.reduce((a, b) => (b.length > a.length ? b : a));
    if (longest.length === 1) return words.join("").slice(0, room);
    const withoutVowels = longest.charAt(0) + longest.slice(1).replace(/[AEIOU]/g, "");
    words[words.indexOf(longest)] = withoutVowels === longest ? longest.slice(0, -1) : withoutVowels;
  }
  return words.join("-");
}
