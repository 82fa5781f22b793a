import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ssh2 from "ssh2";
import { fingerprintOf } from "../../config/fingerprint.js";
import { InputError, messageOf } from "../../config/input-error.js";
import { defaultCertsFolder, userDataFolder } from "../../config/kept-secret.js";
import { isLoopback } from "../../config/loopback.js";
import { quote } from "../../config/schema-parts.js";

export interface Trust {
  address: string;
  port: number;
  /** With any, the host's key must have one of these fingerprints, and no file is read or written. */
  fingerprints: readonly string[];
  knownHosts?: string;
  /** Where a host on this machine keeps its keys. */
  certs?: string;
}

export class HostKeyError extends InputError {}

export function checkFingerprint(fingerprint: string): string {
  if (/^SHA256:[A-Za-z\d+/]{43}=?$/.test(fingerprint)) return fingerprint.replace("=", "");
  throw new InputError(
    `${quote(fingerprint)} is not a host key's fingerprint. Copy the SHA256:… that the host printed.`,
  );
}

/** Throws unless the key is to be trusted. Gives a notice if it was trusted only because the host is new. */
export function verifyHostKey(key: Buffer, trust: Trust): string | undefined {
  const { address, port, fingerprints, knownHosts = join(userDataFolder(), "known_hosts") } = trust;
  const fingerprint = fingerprintOf(key);
  const found = `The host at ${address}:${port} has the key ${fingerprint}`;
  if (fingerprints.includes(fingerprint)) return undefined;
  if (fingerprints.length > 0)
    throw new HostKeyError(`${found}, not ${fingerprints[0]}. Nothing was sent.`, "unavailable");
  if (isLoopback(address) && isOwnKey(key, trust.certs || defaultCertsFolder())) return undefined;

  const name = port === 22 ? address : `[${address}]:${port}`;
  const known = keysFor(name, knownHosts);
  if (known.some((entry) => entry.key === key.toString("base64"))) return undefined;
  if (known[0]) {
    const wayOut = `If the host was set up anew, delete line ${known[0].line} of that file, or give --host-key with the fingerprint that the host printed`;
    throw new HostKeyError(`${found}, not the one in ${knownHosts}. Nothing was sent. ${wayOut}.`, "unavailable");
  }
  try {
    const type = key.toString("latin1", 4, 4 + key.readUInt32BE(0));
    mkdirSync(dirname(knownHosts), { recursive: true });
    const unended = existsSync(knownHosts) && /[^\n]$/.test(readFileSync(knownHosts, "utf8"));
    appendFileSync(
      knownHosts,
      `${unended ? "\n" : ""}${name} ${type.replace(/[^!-~]/g, "")} ${key.toString("base64")}\n`,
    );
    return `${found}. It is trusted on this first use, and kept in ${knownHosts}.`;
  } catch (error) {
    return `${found}. It is trusted on this first use, but could not be kept: ${messageOf(error)}.`;
  }
}

/** Whoever proves that they hold the key in our own certs folder is our own host. */
function isOwnKey(key: Buffer, certs: string): boolean {
  try {
    const own = ssh2.utils.parseKey(readFileSync(join(certs, "ssh_host_ed25519_key")));
    return !(own instanceof Error) && own.getPublicSSH().equals(key);
  } catch {
    return false;
  }
}

function keysFor(name: string, file: string): { line: number; key: string }[] {
  try {
    return (existsSync(file) ? readFileSync(file, "utf8") : "").split("\n").flatMap((text, i) => {
      const [names = "", , key = ""] = text.trim().split(/\s+/);
      return names.split(",").includes(name) ? [{ line: i + 1, key }] : [];
    });
  } catch (error) {
    throw new InputError(`Cannot read the known hosts in ${file}: ${messageOf(error)}`);
  }
}
