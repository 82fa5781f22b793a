import { readFileSync, statSync } from "node:fs";
import type * as z from "zod";
import { visible } from "../characters.js";
import { wrappingBySignature } from "../file-signatures.js";
import { InputError, MOST_MISTAKES, messageOf, type Path, type Problem, problemsError } from "../input-error.js";
import { issueText } from "../issue-text.js";
import { once } from "../once.js";
import { decodeDocument, encodingWarnings } from "./decode-document.js";
import { checkNesting, hasMoreTokens } from "./nesting.js";
import { parseYaml } from "./parse-yaml.js";
import { repeatedKeyWarnings } from "./repeated-key.js";

export interface DocumentLimits {
  documentBytes: number;
  documentDepth: number;
  yamlTokens: number;
}

export const DEFAULT_DOCUMENT_LIMITS: DocumentLimits = {
  documentBytes: 32 * 1024 * 1024,
  documentDepth: 32,
  yamlTokens: 500_000,
};

const JSON_START = /^\s*[[{]/;

/** A YAML or JSON document that collects its mistakes, each with its line, so that all are reported at once. */
export class SourceDocument {
  /** About how its text was read. Whoever loads a user's file must pass them on. */
  readonly warnings: string[] = [];
  private readonly problems: Problem[] = [];

  private constructor(
    readonly name: string,
    readonly value: unknown,
    readonly lineOf: (path: Path) => number | undefined,
  ) {}

  static fromValue(name: string, value: unknown): SourceDocument {
    return new SourceDocument(name, value, () => undefined);
  }

  static fromFile(file: string, limits: DocumentLimits = DEFAULT_DOCUMENT_LIMITS): SourceDocument {
    let bytes: Buffer;
    try {
      checkSize(file, statSync(file).size, limits);
      bytes = readFileSync(file);
    } catch (error) {
      throw error instanceof InputError ? error : new InputError(`Cannot read ${file}: ${messageOf(error)}`);
    }
    return SourceDocument.fromBytes(file, bytes, limits);
  }

  static fromBytes(name: string, bytes: Buffer, limits: DocumentLimits = DEFAULT_DOCUMENT_LIMITS): SourceDocument {
    checkSize(name, bytes.length, limits);
    const wrapping = wrappingBySignature(bytes);
    if (wrapping) throw new InputError(`${name} is ${wrapping.kind}, not YAML or JSON. ${wrapping.remedy}.`);
    const warnings = encodingWarnings(name, bytes);
    try {
      const document = SourceDocument.fromText(name, decodeDocument(bytes).replace(/\r\n?/g, "\n"), limits);
      document.warnings.push(...warnings);
      return document;
    } catch (error) {
      throw error instanceof InputError ? withWarnings(error, warnings) : error;
    }
  }

  private static fromText(name: string, text: string, limits: DocumentLimits): SourceDocument {
    const tooLongForYaml = hasMoreTokens(text, limits.yamlTokens);
    if (!tooLongForYaml || JSON_START.test(text)) checkNesting(name, text, limits.documentDepth);
    // JSON.parse is many times faster on a large file; the YAML parser is then needed only to place a mistake.
    const json = parseJsonAsWritten(text);
    if (json !== undefined) {
      const parsed = once(() => parseYaml(name, text, { allowRepeatedKeys: true }));
      const document = new SourceDocument(name, json, (path) => (tooLongForYaml ? undefined : parsed().lineOf(path)));
      document.warnings.push(...repeatedKeyWarnings(name, text));
      return document;
    }
    if (tooLongForYaml) {
      const advice = "Write it as strict JSON, with CUSIPs and amounts in quotes, or raise --max-yaml-tokens";
      throw new InputError(`${name} is over the limit of ${limits.yamlTokens} YAML tokens. ${advice}.`, "too-large");
    }
    const { value, lineOf } = parseYaml(name, text);
    return new SourceDocument(name, value, lineOf);
  }

  /** The value at `path` as a document of its own, which keeps its lines. */
  part(path: Path): SourceDocument {
    const value = path.reduce((node, key) => (node as Record<PropertyKey, unknown> | undefined)?.[key], this.value);
    return new SourceDocument(this.name, value, (inner) => this.lineOf([...path, ...inner]));
  }

  report(path: Path, message: string): void {
    this.problems.push({ file: this.name, line: this.lineOf(path), path: formatPath(path), message });
    if (this.problems.length >= MOST_MISTAKES) this.throwProblems(`${this.name}, which was not read to its end,`);
  }

  /** The value at `path` as the schema reads it, or undefined with its mistakes reported. */
  read<Schema extends z.ZodType>(schema: Schema, value: unknown, path: Path = []): z.output<Schema> | undefined {
    const result = schema.safeParse(value, { error: issueText });
    if (result.success) return result.data;
    for (const issue of result.error.issues) {
      const at = [...path, ...issue.path];
      if (issue.code !== "unrecognized_keys") this.report(at, issue.message);
      else for (const [i, key] of issue.keys.entries()) this.report([...at, key], issue.message.split("\n")[i] ?? "");
    }
    return undefined;
  }

  /** Reads the whole document, or throws its mistakes. */
  readAll<Schema extends z.ZodType>(schema: Schema, subject: string): z.output<Schema> {
    const value = this.read(schema, this.value);
    this.throwProblems(subject);
    return value as z.output<Schema>;
  }

  throwProblems(subject: string): void {
    if (this.problems.length > 0) throw withWarnings(problemsError(subject, this.problems), this.warnings);
  }
}

/** A garbled letter may be the cause of a mistake. */
function withWarnings({ message, kind, details }: InputError, warnings: string[]): InputError {
  return new InputError([message, ...warnings].join("\n"), kind, details);
}

function checkSize(name: string, size: number, { documentBytes }: DocumentLimits): void {
  if (size > documentBytes) throw new InputError(`${name} is over the limit of ${documentBytes} bytes.`, "too-large");
}

/** Undefined if the text is not JSON, or has a number that JSON.parse would change, such as the CUSIP 99000E101. */
function parseJsonAsWritten(text: string): unknown {
  if (!JSON_START.test(text) || /[:[,]\s*-?(?:[\d.]+[eE]|[\d.]{16})/.test(text)) return undefined;
  try {
    return JSON.parse(text, (_key, value: unknown) => value ?? undefined);
  } catch {
    return undefined;
  }
}

function formatPath(path: Path): string {
  // With no blank after its colon, a password becomes part of its key.
  const shown = (key: PropertyKey): string => visible(String(key)).replace(/(password\W).+/is, "$1…");
  return path.map((key, i) => (typeof key === "number" ? `[${key}]` : `${i > 0 ? "." : ""}${shown(key)}`)).join("");
}
