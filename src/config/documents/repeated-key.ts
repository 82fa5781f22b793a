export interface RepeatedKey {
  /** Counted from 1. */
  line: number;
  cause: string;
}

/** An object or a list that has been opened. Only an object gets members. */
interface Open {
  written: Map<string, string>;
  member?: { key: string; line: number; valueStart: number };
}

/** The first key to which one object of valid JSON gives two different values. JSON.parse silently drops the earlier. */
export function repeatedJsonKey(json: string): RepeatedKey | undefined {
  const open: Open[] = [];
  let lastString = "";
  let line = 1;
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    const inner = open.at(-1);
    if (inner?.member && (character === "," || character === "}")) {
      const { key, valueStart } = inner.member;
      const value = json.slice(valueStart, at).trim();
      if ((inner.written.get(key) ?? value) !== value) return { line: inner.member.line, cause: givenTwice(key) };
      inner.written.set(key, value);
    }
    if (character === "\n") line++;
    else if (character === "{" || character === "[") open.push({ written: new Map() });
    else if (character === "}" || character === "]") open.pop();
    else if (character === '"') {
      const start = at;
      for (at++; at < json.length && json[at] !== '"'; at++) if (json[at] === "\\") at++;
      lastString = json.slice(start, at + 1);
    } else if (character === ":" && inner) {
      const key: string = lastString.includes("\\") ? JSON.parse(lastString) : lastString.slice(1, -1);
      inner.member = { key, line, valueStart: at + 1 };
    }
  }
  return undefined;
}

/** Only a plain name is quoted. In YAML, a password with no blank after its colon becomes part of its key. */
export function givenTwice(key: string): string {
  return `the key ${/^[\w-]{1,60}$/.test(key) ? `"${key}"` : "here"} is given twice`;
}

/** A warning and not a mistake, since JSON allows it and such documents have always loaded. */
export function repeatedKeyWarnings(name: string, json: string): string[] {
  const repeated = repeatedJsonKey(json);
  return repeated ? [`${name}:${repeated.line}: ${repeated.cause}, and only its last value is used.`] : [];
}
