import { randomUUID } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { InputError, messageOf } from "./input-error.js";
import { packagePath } from "./package-files.js";

export function userDataFolder(): string {
  const base = process.env.XDG_DATA_HOME || process.env.LOCALAPPDATA || join(homedir(), ".local", "share");
  return join(base, "ccfsim");
}

/** certs/ in a checkout. The installed package has no such folder, and may not be writable. */
export function defaultCertsFolder(): string {
  return existsSync(packagePath("certs", "README.md")) ? packagePath("certs") : join(userDataFolder(), "certs");
}

/** Reads a key or certificate, making it first if it is not there. */
export async function keptSecret(
  folder: string,
  name: string,
  generate: () => string | Promise<string>,
): Promise<string> {
  const path = join(folder, name);
  try {
    if (!existsSync(path)) {
      mkdirSync(folder, { recursive: true });
      const draft = join(folder, `.${randomUUID()}`);
      writeFileSync(draft, await generate(), { mode: 0o600 });
      publish(draft, path);
    }
    return readFileSync(path, "utf8");
  } catch (error) {
    throw new InputError(`Cannot keep ${name} in ${folder}: ${messageOf(error)}. Choose another folder with --certs.`);
  }
}

/** Hosts that start together may each make one. A link fails if the name is taken, so the first stays for all. */
function publish(draft: string, path: string): void {
  try {
    linkSync(draft, path);
  } catch {
    // Some file systems have no links.
    if (!existsSync(path)) writeFileSync(path, readFileSync(draft), { mode: 0o600 });
  } finally {
    rmSync(draft);
  }
}
