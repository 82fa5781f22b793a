import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ssh2 from "ssh2";
import { fingerprintOf } from "../../config/fingerprint.js";
import { InputError, messageOf } from "../../config/input-error.js";
import { defaultCertsFolder, userDataFolder } from "../../config/kept-secret.js";
import { isLoopback } from "../../config/loopback.js";
import { quote } from "../../config/schema-parts.js";
import { type KnownKey, knownKeys } from "./known-hosts.js";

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

/** The types of key that the known hosts have for this host, which are the ones to ask it for. */
export function knownKeyTypes(trust: Trust): string[] {
  if (trust.fingerprints.length > 0) return [];
  const { own, portless } = entriesFor(trust);
  const plain = (entries: KnownKey[]): KnownKey[] => entries.filter(({ marker }) => !marker);
  return (plain(own).length > 0 ? plain(own) : plain(portless)).map(({ type }) => type);
}

/** Throws unless the key is to be trusted. Gives a notice if it was trusted only because the host is new. */
export function verifyHostKey(key: Buffer, trust: Trust): string | undefined {
  const { address, port, fingerprints } = trust;
  const fingerprint = fingerprintOf(key);
  const found = `The host at ${address}:${port} has the key ${fingerprint}`;
  if (fingerprints.includes(fingerprint)) return undefined;
  if (fingerprints.length > 0)
    throw new HostKeyError(`${found}, not ${fingerprints[0]}. Nothing was sent.`, "unavailable");

  const { knownHosts, name, own, portless } = entriesFor(trust);
  const revoked = [...own, ...portless].find((entry) => entry.marker === "@revoked" && entry.key.equals(key));
  if (revoked) {
    const revokes = `which line ${revoked.line} of ${knownHosts} revokes`;
    throw new HostKeyError(`${found}, ${revokes}. Nothing was sent.`, "unavailable");
  }
  const known = own.filter(({ marker }) => !marker);
  // As in OpenSSH, an entry with no port can vouch for a host on another port, but is not held against it.
  if ((known.length > 0 ? known : portless).some((entry) => !entry.marker && entry.key.equals(key))) return undefined;
  const type = key.toString("latin1", 4, 4 + key.readUInt32BE(0));
  const other = known.find((entry) => entry.type === type) ?? known[0];
  // A file that the user named has the last word. Ours may have an entry of an earlier host on this port.
  const overruled = other !== undefined && trust.knownHosts !== undefined;
  if (!overruled && isLoopback(address) && isOwnKey(key, trust.certs || defaultCertsFolder())) return undefined;
  if (other) {
    const wayOut = `If the host was set up anew, delete line ${other.line} of that file, or give --host-key with the fingerprint that the host printed`;
    throw new HostKeyError(`${found}, not the one in ${knownHosts}. Nothing was sent. ${wayOut}.`, "unavailable");
  }
  try {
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
  return ["ed25519", "ecdsa", "rsa"].some((type) => {
    try {
      const own = ssh2.utils.parseKey(readFileSync(join(certs, `ssh_host_${type}_key`)));
      return !(own instanceof Error) && own.getPublicSSH().equals(key);
    } catch {
      return false;
    }
  });
}

interface Entries {
  knownHosts: string;
  name: string;
  own: KnownKey[];
  /** Those for the address alone. */
  portless: KnownKey[];
}

function entriesFor({ address, port, knownHosts = join(userDataFolder(), "known_hosts") }: Trust): Entries {
  const name = port === 22 ? address : `[${address}]:${port}`;
  return { knownHosts, name, own: knownKeys(knownHosts, name), portless: knownKeys(knownHosts, address) };
}
