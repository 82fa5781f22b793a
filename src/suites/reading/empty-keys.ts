import type { SourceDocument } from "../../config/documents/source-document.js";
import { yamlLibrary } from "../../config/documents/yaml-library.js";
import type { Path } from "../../config/input-error.js";

/** A document passes over a key with no value. In a check that would drop a condition, and so let too much pass. */
export function reportEmptyKeys(document: SourceDocument, text: string): void {
  const visit = (node: unknown, path: Path): void => {
    const [, , steps, , expect, check] = path;
    if (node === null && steps === "steps" && expect === "expect" && check !== undefined) {
      document.report(path, 'has no value; for an empty field, write ""');
    }
    if (typeof node !== "object" || node === null) return;
    for (const [key, inner] of Object.entries(node)) visit(inner, [...path, Array.isArray(node) ? Number(key) : key]);
  };
  visit(yamlLibrary().parse(text, { merge: true, uniqueKeys: false, logLevel: "silent" }), []);
}
