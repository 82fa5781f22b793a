import { createHmac } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { InputError, messageOf } from "../../config/input-error.js";

export interface KnownKey {
  line: number;
  /** Such as @revoked or @cert-authority. */
  marker: string | undefined;
  type: string;
  key: Buffer;
}

/** The entries of a file in OpenSSH's format that apply to a name, which is `host` or `[host]:port`. */
export function knownKeys(file: string, name: string): KnownKey[] {
  return linesOf(file).flatMap((text, i) => {
    const fields = text.trim().split(/\s+/);
    const marker = fields[0]?.startsWith("@") ? fields.shift() : undefined;
    const [names = "", type = "", key] = fields;
    if (names.startsWith("#") || key === undefined || !matches(names, name.toLowerCase())) return [];
    return [{ line: i + 1, marker, type, key: Buffer.from(key, "base64") }];
  });
}

function linesOf(file: string): string[] {
  try {
    return existsSync(file) ? readFileSync(file, "utf8").split("\n") : [];
  } catch (error) {
    throw new InputError(`Cannot read the known hosts in ${file}: ${messageOf(error)}`);
  }
}

function matches(names: string, name: string): boolean {
  if (names.startsWith("|1|")) {
    const [, , salt = "", hash] = names.split("|");
    return createHmac("sha1", Buffer.from(salt, "base64")).update(name).digest("base64") === hash;
  }
  const fitting = names.split(",").filter((pattern) => asRegExp(pattern.replace(/^!/, "")).test(name));
  return fitting.length > 0 && !fitting.some((pattern) => pattern.startsWith("!"));
}

/** Only * and ? are special: the brackets around a name with a port stand for themselves. */
function asRegExp(pattern: string): RegExp {
  const literal = pattern.replace(/[.+^${}()|[\]\\]/g, "\\$&");
  return new RegExp(`^${literal.replace(/\*+/g, ".*").replaceAll("?", ".")}$`, "i");
}
