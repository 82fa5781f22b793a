export interface RepeatedKey {
  /** Counted from 1. */
  line: number;
  cause: string;
}

/** The first key that one object of valid JSON has twice. JSON.parse drops its earlier value without a word. */
export function repeatedJsonKey(json: string): RepeatedKey | undefined {
  const keysOfOpenObjects: Set<string>[] = [];
  let lastString = "";
  let line = 1;
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (character === "\n") line++;
    else if (character === "{") keysOfOpenObjects.push(new Set());
    else if (character === "}") keysOfOpenObjects.pop();
    else if (character === '"') {
      const start = at;
      for (at++; at < json.length && json[at] !== '"'; at++) if (json[at] === "\\") at++;
      lastString = json.slice(start, at + 1);
    } else if (character === ":") {
      const key: string = lastString.includes("\\") ? JSON.parse(lastString) : lastString.slice(1, -1);
      const keys = keysOfOpenObjects.at(-1);
      if (keys?.has(key)) return { line, cause: givenTwice(key) };
      keys?.add(key);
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
