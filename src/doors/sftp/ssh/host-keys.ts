import { join } from "node:path";
import ssh2, { type ParsedKey } from "ssh2";
import { fingerprintOf } from "../../../config/fingerprint.js";
import { InputError } from "../../../config/input-error.js";
import { keptSecret } from "../../../config/kept-secret.js";

const { generateKeyPairSync, parseKey } = ssh2.utils;

// Three kinds, because Java clients often know only RSA or ECDSA.
const GENERATORS: Record<string, () => string> = {
  ed25519: () => generateKeyPairSync("ed25519").private,
  ecdsa: () => generateKeyPairSync("ecdsa", { bits: 256 }).private,
  rsa: () => generateKeyPairSync("rsa", { bits: 2048 }).private,
};

export interface HostKey {
  key: ParsedKey;
  /** As a known_hosts line has it, after the host's name. */
  publicKey: string;
  fingerprint: string;
}

/** About one in 200 of ssh2's ed25519 keys cannot be read back. */
export function readableKey(generate: () => string): string {
  for (;;) {
    const key = generate();
    if (!(parseKey(key) instanceof Error)) return key;
  }
}

export function loadHostKeys(folder: string): Promise<HostKey[]> {
  return Promise.all(
    Object.entries(GENERATORS).map(async ([type, generate]) => {
      const name = `ssh_host_${type}_key`;
      const key = parseKey(await keptSecret(folder, name, () => readableKey(generate)));
      if (key instanceof Error || !key?.isPrivateKey()) {
        throw new InputError(
          `${join(folder, name)} is not a private key that can be read. Delete it to get a new one.`,
        );
      }
      const blob = key.getPublicSSH();
      return { key, publicKey: `${key.type} ${blob.toString("base64")}`, fingerprint: fingerprintOf(blob) };
    }),
  );
}

export function publicParts(keys: readonly HostKey[]): Omit<HostKey, "key">[] {
  return keys.map(({ fingerprint, publicKey }) => ({ fingerprint, publicKey }));
}
