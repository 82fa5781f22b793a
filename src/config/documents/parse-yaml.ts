import type { Document, YAMLError } from "yaml";
import type { Path } from "../input-error.js";
import { InputError, MOST_MISTAKES, problemsError } from "../input-error.js";
import { syntaxProblems } from "./syntax-problems.js";
import { yamlLibrary } from "./yaml-library.js";

export function parseYaml(
  name: string,
  text: string,
  { allowRepeatedKeys = false } = {},
): { value: unknown; lineOf: (path: Path) => number | undefined } {
  const { isScalar, LineCounter, parseDocument, visit } = yamlLibrary();
  const lineCounter = new LineCounter();
  // The parser's own search for repeated keys takes minutes on a large mapping.
  const options = { lineCounter, prettyErrors: false, merge: true, uniqueKeys: false, logLevel: "error" } as const;
  const document = parseDocument(text, options);
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  if (!allowRepeatedKeys) document.errors.push(...repeatedKeys(document));
  if (document.errors.length > 0) throw problemsError(name, syntaxProblems(name, text, document.errors, lineAt));
  const anchors = new Set<string | undefined>();
  visit(document, {
    Collection: (_key, node) => void anchors.add(node.anchor),
    // The parser's own message would quote the name, which may be a password that starts with a star.
    Alias(_key, { source, range }) {
      if (anchors.has(source)) return;
      const message = "no anchor above has this name; if the * is part of a value, put the value in quotes";
      throw problemsError(name, [{ file: name, line: lineAt(range?.[0] ?? 0), message }]);
    },
    // Scalars stay as written, so that 00002001 keeps its zeros and 99000E101 is not a float.
    Scalar(_key, node) {
      anchors.add(node.anchor);
      if (typeof node.value === "number" || typeof node.value === "boolean") node.value = node.source;
    },
    Pair: (_key, pair) => (isScalar(pair.value) && pair.value.value === null ? visit.REMOVE : undefined),
  });
  try {
    return { value: document.toJS(), lineOf: (path) => lineAt(offsetOf(document, path)) };
  } catch (error) {
    const cause =
      error instanceof ReferenceError
        ? "its aliases (*name) repeat too much; write the values out"
        : "a merge key (<<) must be given a mapping, or a list of mappings";
    throw new InputError(`${name} cannot be read: ${cause}.`);
  }
}

/** The message of each is the key. */
function repeatedKeys(document: Document): YAMLError[] {
  const { isScalar, visit, YAMLParseError } = yamlLibrary();
  const errors: YAMLError[] = [];
  visit(document, {
    Map(_key, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        const at = key.range?.[0] ?? 0;
        if (seen.has(key.value) && errors.length < MOST_MISTAKES) {
          errors.push(new YAMLParseError([at, at + 1], "DUPLICATE_KEY", String(key.value)));
        }
        seen.add(key.value);
      }
    },
  });
  return errors;
}

/** Where the path's last key stands, or its nearest parent if the key is missing. */
function offsetOf(document: Document, path: Path): number {
  const { isMap, isNode, isScalar, isSeq } = yamlLibrary();
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const key of path) {
    const pair = isMap(node) ? node.items.findLast((item) => isScalar(item.key) && item.key.value === key) : undefined;
    node = isSeq(node) ? node.items[Number(key)] : pair?.value;
    const marker = pair?.key ?? node;
    if (!isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
  }
  return offset;
}
