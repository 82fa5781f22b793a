import { MOST_OCCURRENCES } from "../../catalog/function-file-schema.js";
import { quote } from "../../config/schema-parts.js";
import type { SignPlace } from "../../records/layout.js";
import { CopybookError } from "./copybook-error.js";
import type { Word } from "./words.js";

export type Usage = "display" | "binary" | "compact-binary" | "packed" | "float" | "double" | "two-byte";

/** One data description, from its level number to its period. */
export interface Entry {
  line: number;
  level: number;
  /** Absent for a filler. */
  name?: string;
  picture?: string;
  usage?: Usage;
  sign?: SignPlace;
  redefines?: string;
  occurs?: number;
  /** The counter's name, and then those of the groups that qualify it. */
  dependingOn?: string[];
  synchronized?: boolean;
  blankWhenZero?: boolean;
  /** Those that are single values in plain characters. */
  values?: string[];
  note?: string;
}

const MOST_ENTRIES = 5000;
const MOST_WORDS = 50_000;

const USAGES = new Map<string, Usage>([
  ["DISPLAY", "display"],
  ["BINARY", "binary"],
  ["COMP", "binary"],
  ["COMP-4", "binary"],
  ["COMP-5", "binary"],
  ["COMP-X", "compact-binary"],
  ["COMP-3", "packed"],
  ["PACKED-DECIMAL", "packed"],
  ["COMP-1", "float"],
  ["COMP-2", "double"],
  ["NATIONAL", "two-byte"],
  ["DISPLAY-1", "two-byte"],
]);

const CLAUSE_START =
  /^(PIC|PICTURE|USAGE|VALUES?|OCCURS|REDEFINES|SIGN|LEADING|TRAILING|SYNC|SYNCHRONIZED|JUST|JUSTIFIED|BLANK|IS|GLOBAL|EXTERNAL|INDEXED|ASCENDING|DESCENDING|DEPENDING|INDEX|(\w+-)?POINTER|COMP(UTATIONAL)?(-\w)?|BINARY(-(CHAR|SHORT|LONG|DOUBLE))?|DISPLAY(-1)?|PACKED-DECIMAL|NATIONAL)$/;
// Colons and brackets mark a part that COPY REPLACING fills in.
const NAME = /^(?=.*[A-Z])[A-Z\d_:()#@$-]{1,80}$/;
const NUMBER = /^[+-]?\d*[.,]?\d+$/;
const FIGURATIVE = /^(SPACES?|ZERO(E?S)?|(HIGH|LOW)-VALUES?|QUOTES?|NULLS?)$/;

export function readEntries(words: Word[]): Entry[] {
  const excess = words[MOST_WORDS];
  if (excess) throw new CopybookError(excess.line, `is past the limit of ${MOST_WORDS} words`);
  const entries: Entry[] = [];
  let sentence: Word[] = [];
  let note: string | undefined;
  for (const word of words) {
    if (word.kind === "note") note = word.text;
    else if (word.kind !== "period") sentence.push(word);
    else if (sentence.length > 0) {
      if (describesData(sentence)) entries.push({ ...new EntryReader(sentence).read(), note });
      if (entries.length > MOST_ENTRIES)
        throw new CopybookError(word.line, `is past the limit of ${MOST_ENTRIES} entries`);
      [sentence, note] = [[], undefined];
    }
  }
  if (sentence[0] && describesData(sentence)) {
    const { line } = new EntryReader(sentence).read();
    throw new CopybookError(line, "the last entry has no period, so the copybook may be cut short");
  }
  return entries;
}

/** False for what takes no room in a record: headings, file descriptions, SQL, RENAMES and constants. */
function describesData(sentence: Word[]): boolean {
  const [first, second, last] = [sentence[0]?.text ?? "", sentence[1]?.text ?? "", sentence.at(-1)?.text];
  if (first === "EXEC" && second === "SQL" && last === "END-EXEC") return sentence[2]?.text === "INCLUDE";
  const isHeading = sentence.length === 2 && ["SECTION", "DIVISION"].includes(second) && !/^\d/.test(first);
  const takesNoRoom =
    ["FD", "SD", "66", "78"].includes(first) && !sentence.some(({ text }) => /^PIC(TURE)?$/.test(text));
  return !isHeading && !takesNoRoom;
}

class EntryReader {
  private at = 0;
  private readonly entry: Entry;

  constructor(private readonly words: Word[]) {
    const { line, text } = this.next("a level number");
    if (text === "COPY" || text === "EXEC") this.fail("brings in another copybook; put that one's text in its place");
    const level = /^\d\d?$/.test(text) ? Number(text) : 0;
    if (level === 0 || (level > 49 && level !== 77 && level !== 88)) this.fail(`${quote(text)} is not a level number`);
    this.entry = { line, level: level === 77 ? 1 : level };
  }

  read(): Entry {
    if (!this.take("FILLER") && this.isAtName()) this.entry.name = this.name();
    while (this.at < this.words.length) this.clause();
    return this.entry;
  }

  private clause(): void {
    if (this.take("PIC", "PICTURE")) this.set("picture", this.after("IS").next("a picture").text);
    else if (this.take("REDEFINES")) this.set("redefines", this.name());
    else if (this.take("OCCURS")) this.occurs();
    else if (this.take("DEPENDING")) this.set("dependingOn", this.after("ON").qualifiedName());
    else if (this.take("VALUE", "VALUES")) this.set("values", this.after("IS", "ARE").values());
    else if (this.take("SIGN") || /^(LEADING|TRAILING)$/.test(this.peek())) this.after("IS").sign();
    else if (this.take("SYNC", "SYNCHRONIZED")) this.after("LEFT", "RIGHT").set("synchronized", true);
    else if (this.take("JUST", "JUSTIFIED")) this.take("RIGHT");
    else if (this.take("BLANK")) this.after("WHEN", "ZERO", "ZEROS", "ZEROES").set("blankWhenZero", true);
    else if (this.take("INDEXED", "ASCENDING", "DESCENDING")) this.after("BY", "KEY", "IS").skipNames();
    else if (!this.take("IS", "GLOBAL", "EXTERNAL")) this.after("USAGE", "IS").usage();
  }

  private usage(): void {
    const { text } = this.next("a usage");
    const usage = USAGES.get(text.replace("COMPUTATIONAL", "COMP"));
    if (usage) this.set("usage", usage);
    else if (/^\d\d?$/.test(text)) this.fail(`the entry before level ${text} has no period`);
    else if (CLAUSE_START.test(text)) this.fail(`the length of ${text} depends on the compiler; write it as PIC X(n)`);
    else this.fail(`${quote(text)} is not a clause that we read`);
  }

  private occurs(): void {
    const first = this.count();
    const most = this.take("TO") ? this.count() : first;
    if (most < 1 || most > MOST_OCCURRENCES) this.fail(`OCCURS must be from 1 to ${MOST_OCCURRENCES}`);
    if (most !== first && !this.words.some(({ text }) => text === "DEPENDING"))
      this.fail("OCCURS with TO needs DEPENDING ON");
    this.after("TIMES").set("occurs", most);
  }

  private count(): number {
    const { text } = this.next("a count");
    return /^\d+$/.test(text) ? Number(text) : this.fail(`${quote(text)} is not a count`);
  }

  private sign(): void {
    const place = this.take("LEADING") ? "leading" : "trailing";
    if (place === "trailing" && !this.take("TRAILING")) this.fail("SIGN needs LEADING or TRAILING");
    this.set("sign", this.take("SEPARATE") ? `${place}-separate` : place);
    this.take("CHARACTER");
  }

  /** Only a level 88 has several. A range is passed over. */
  private values(): string[] {
    const values: (string | undefined)[] = [];
    do {
      const value = this.value();
      const isRange = this.take("THRU", "THROUGH");
      if (isRange) this.value();
      else values.push(value);
    } while (this.entry.level === 88 && this.at < this.words.length && !/^(WHEN|FALSE)$/.test(this.peek()));
    if (this.entry.level === 88 && this.after("WHEN", "SET", "TO").take("FALSE")) this.after("IS").value();
    return values.filter((value) => value !== undefined);
  }

  private value(): string | undefined {
    const repeats = this.take("ALL");
    const { kind, text } = this.next("a value");
    if (kind !== "word") return kind === "literal" && !repeats ? text.trimEnd() : undefined;
    if (NUMBER.test(text)) return text;
    if (!FIGURATIVE.test(text)) this.fail(`${quote(text)} is not a value; is a period missing before it?`);
    if (text.startsWith("SPACE")) return "";
    return text.startsWith("ZERO") ? "0" : undefined;
  }

  private qualifiedName(): string[] {
    const names = [this.name()];
    while (this.take("OF", "IN")) names.push(this.name());
    return names;
  }

  private skipNames(): void {
    while (this.isAtName() && NAME.test(this.peek())) this.at++;
  }

  private isAtName(): boolean {
    return this.at < this.words.length && !CLAUSE_START.test(this.peek());
  }

  private name(): string {
    const { kind, text } = this.next("a name");
    return kind === "word" && NAME.test(text) ? text : this.fail(`${quote(text)} is not a name`);
  }

  private set<Key extends keyof Entry>(key: Key, value: Entry[Key]): void {
    if (this.entry[key] !== undefined) this.fail(`the entry has its ${key} twice; is a period missing?`);
    this.entry[key] = value;
  }

  private peek(): string {
    const word = this.words[this.at];
    return word?.kind === "word" ? word.text : "";
  }

  private take(...wanted: string[]): boolean {
    const isThere = wanted.includes(this.peek());
    if (isThere) this.at++;
    return isThere;
  }

  /** Passes over words that may be left out. */
  private after(...optional: string[]): this {
    for (const word of optional) this.take(word);
    return this;
  }

  private next(wanted: string): Word {
    return this.words[this.at++] ?? this.fail(`the entry ends where ${wanted} belongs`);
  }

  private fail(message: string): never {
    throw new CopybookError((this.words[this.at - 1] ?? this.words.at(-1))?.line ?? 1, message);
  }
}
