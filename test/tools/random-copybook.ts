// Makes copybooks at random, with the COBOL that fills their records and the values that it puts there.

type Values = Record<string, unknown>;

interface Part {
  entries: string[];
  /** Adds the MOVEs for one occurrence to `moves`, and their values to `values`. */
  fill(subscripts: number[], values: Values, moves: string[]): void;
}

export class RandomCopybook {
  readonly record: string;
  readonly entries: string[];
  readonly moves: string[] = [];
  readonly values: Values = {};
  private count = 0;

  constructor(
    private seed: number,
    private readonly prefix: string,
  ) {
    this.record = `${prefix}-REC`;
    const parts = this.members(1, 3 + this.below(5));
    if (this.below(3) === 0) parts.push(...this.countedList());
    this.entries = [`01 ${this.record}.`, ...parts.flatMap(({ entries }) => entries)];
    for (const part of parts) part.fill([], this.values, this.moves);
  }

  /** As cards, with what mainframes put around the code. */
  fixed() {
    const cards = this.entries.flatMap((entry) => {
      const text = this.below(4) === 0 ? entry.replace(/^[^']*/, (code) => code.toLowerCase()) : entry;
      const lines = (text.match(/\S.{0,50}(?= |$)/g) ?? []).flatMap((line) => {
        const split = this.below(6) === 0 ? /^(\d\d \w+-F)(\d.*)/i.exec(line) : null;
        return split ? [`     ${split[1]}`, `-    ${split[2]}`] : `     ${line}`;
      });
      return this.below(5) === 0 ? ["* 05 OLD PIC X(9). It's gone.", ...lines] : lines;
    });
    return cards.map((card, i) => `${String(i * 10).padStart(6, "0")}${card.padEnd(66)}CHG${1000 + i}.\n`).join("");
  }

  free() {
    return this.entries.map((entry) => `${this.pick("", "  ", "\t")}${entry}${this.pick("", " *> 9(4).")}\n`).join("");
  }

  private below(limit: number) {
    this.seed = (Math.imul(this.seed, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((this.seed / 2 ** 32) * limit);
  }

  private pick<Choice>(...choices: Choice[]) {
    return choices[this.below(choices.length)];
  }

  private name() {
    const number = ++this.count;
    return { cobol: `${this.prefix}-F${number}`, key: `${this.prefix.toLowerCase()}F${number}` };
  }

  private members(depth: number, count: number, usage?: string): Part[] {
    return Array.from({ length: count }, () => {
      const level = String(depth * 5).padStart(2, "0");
      if (usage) return this.number(level, usage, true);
      const kind = this.below(depth < 4 ? 13 : 10);
      if (kind < 6)
        return this.number(
          level,
          this.pick("", "", "", "COMP-3", "PACKED-DECIMAL", "COMP", "BINARY", "COMP-4", "COMP-X"),
        );
      if (kind < 8) return this.text(level);
      if (kind === 8) return this.edited(level);
      if (kind === 9)
        return {
          entries: [
            `${level} ${this.pick("FILLER PIC X(3)", "PIC XX", `${this.name().cobol} COMP-1`, `${this.name().cobol} COMP-2`)}.`,
          ],
          fill() {},
        };
      return this.group(level, depth);
    });
  }

  private leaf(
    level: string,
    clauses: string,
    draw: () => [literal: string, value: string],
    more = (_: string): string[] => [],
  ): Part {
    const { cobol, key } = this.name();
    const occurs = this.below(8) === 0 && more(cobol).length === 0 ? 2 : 0;
    const move = (subscripts: number[], moves: string[]) => {
      const [literal, value] = draw();
      moves.push(`MOVE ${literal}`, `  TO ${cobol}${subscripts.length > 0 ? ` (${subscripts.join(" ")})` : ""}`);
      return value;
    };
    return {
      entries: [`${level} ${cobol} ${clauses}${occurs ? ` OCCURS ${occurs}` : ""}.`, ...more(cobol)],
      fill(subscripts, values, moves) {
        values[key] = occurs
          ? [1, 2].map((i) => ({ value: move([...subscripts, i], moves) }))
          : move(subscripts, moves);
      },
    };
  }

  private amount(digits: number, decimals: number, signed: boolean) {
    const units = Array.from({ length: digits }, () => this.below(10)).join("");
    const padded = units.padStart(decimals + 1, "0") + "0".repeat(Math.max(0, -decimals));
    const written = decimals > 0 ? `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}` : padded;
    return (signed && /[1-9]/.test(units) && this.below(2) ? "-" : "") + written.replace(/^0+(?=\d)/, "");
  }

  private number(level: string, usage: string, inherited = false): Part {
    const digits = 1 + this.below(18);
    const signed = usage !== "COMP-X" && this.below(3) > 0;
    // GnuCOBOL sizes and fills a scaled field in its own way unless it is DISPLAY.
    const scaled = usage === "" && this.below(4) === 0;
    const decimals = scaled ? this.pick(-2, digits + 2) : this.pick(0, this.below(digits + 1));
    const nines = (count: number) => (count < 3 ? "9".repeat(count) : `9(${count})`);
    let picture = nines(Math.max(digits - decimals, 0)) + (decimals > 0 ? `V${nines(decimals)}` : "");
    if (scaled) picture = decimals < 0 ? `${nines(digits)}PP` : `VPP${nines(digits)}`;
    const sign =
      signed && usage === ""
        ? this.pick("", "SIGN LEADING", "SIGN IS LEADING SEPARATE", "TRAILING SEPARATE CHARACTER")
        : "";
    const clauses = [
      `${this.pick("PIC", "PICTURE IS")} ${signed ? "S" : ""}${picture}`,
      !inherited && usage && this.pick(usage, `USAGE IS ${usage}`),
      sign,
    ];
    return this.leaf(level, clauses.filter(Boolean).join(" "), () => {
      const value = this.amount(digits, decimals, signed);
      return [value, value];
    });
  }

  private text(level: string): Part {
    const length = 2 + this.below(12);
    const other = `${this.name().cobol}`;
    const more = this.pick(
      [],
      [],
      [`88 ${other} VALUES 'A. B' 'C' THRU 'D'.`].filter(() => length > 3),
      [`${level} ${other} REDEFINES # PIC S9(2) COMP-3.`],
    );
    const draw = (): [string, string] => {
      const value = Array.from({ length: 1 + this.below(length) }, () => this.pick(..."ABCXYZ019")).join("");
      return [`'${value}'`, value];
    };
    return this.leaf(level, `PIC X(${length})`, draw, (name) => more.map((entry) => entry.replace("#", name)));
  }

  private edited(level: string): Part {
    const [picture, literal, value] = this.pick(
      ["999.99", "12.5", "12.50"],
      ["+9(4)", "-31", "-31"],
      ["9(3).9+", "-7.5", "-7.5"],
      ["$ZZ,ZZ9.99CR", "-1234.5", "$ 1,234.50CR"],
      ["99/99/99", "260310", "26/03/10"],
      ["-(4)9", "-12", "  -12"],
    );
    return this.leaf(level, `PIC ${picture}`, () => [literal, value]);
  }

  private group(level: string, depth: number): Part {
    const { cobol, key } = this.name();
    const usage = this.pick(undefined, undefined, undefined, "COMP-3", "COMP");
    const occurs = this.pick(0, 2, 3);
    const parts = [
      ...this.members(depth + 1, 1 + this.below(3), usage),
      ...(usage ? [] : [this.text(String(depth * 5 + 5))]),
    ];
    const clauses = [usage, occurs && `OCCURS ${occurs} TIMES${this.pick("", ` INDEXED BY ${cobol}-IX`)}`];
    return {
      entries: [`${[level, cobol, ...clauses.filter(Boolean)].join(" ")}.`, ...parts.flatMap(({ entries }) => entries)],
      fill(subscripts, values, moves) {
        if (occurs) values[key] = itemsOf(parts, occurs, subscripts, moves);
        else for (const part of parts) part.fill(subscripts, values, moves);
      },
    };
  }

  private countedList(): Part[] {
    const [counter, list, used] = [this.name(), this.name(), this.below(5)];
    const parts = [this.number("10", "COMP-3"), this.text("10")];
    const entries = [
      `05 ${counter.cobol} PIC ${this.pick("99", "S9(4) COMP", "9(3) COMP-3")}.`,
      `05 ${list.cobol} OCCURS 0 TO 4 DEPENDING ON ${counter.cobol}.`,
      ...parts.flatMap(({ entries }) => entries),
    ];
    const fill: Part["fill"] = (_, values, moves) => {
      moves.push(`MOVE ${used} TO ${counter.cobol}`);
      Object.assign(values, { [counter.key]: String(used), [list.key]: itemsOf(parts, used, [], moves) });
    };
    return [{ entries, fill }];
  }
}

function itemsOf(parts: Part[], count: number, subscripts: number[], moves: string[]) {
  return Array.from({ length: count }, (_, i) => {
    const item = {};
    for (const part of parts) part.fill([...subscripts, i + 1], item, moves);
    return item;
  });
}
