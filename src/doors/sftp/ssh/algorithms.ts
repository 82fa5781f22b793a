import type { Algorithms, ParsedKey, ServerConfig } from "ssh2";

/** ssh2's usual algorithms, less those built on SHA-1 unless an old client needs them. */
export function sshOffer(keys: ParsedKey[], legacy: boolean): Pick<ServerConfig, "hostKeys" | "algorithms"> {
  const algorithms = legacy
    ? {
        kex: { append: ["diffie-hellman-group14-sha1", "diffie-hellman-group1-sha1"] },
        cipher: { append: ["aes128-cbc", "aes256-cbc"] },
      }
    : { hmac: { remove: [/sha1/] } };
  const hostKeys = keys.flatMap((key) => (key.type === "ssh-rsa" && !legacy ? withSha2Only(key) : key));
  // ssh2's types want append, prepend and remove together, though it reads each alone.
  return { hostKeys: hostKeys.map((key) => ({ key })), algorithms: algorithms as Algorithms };
}

/** ssh2 always offers SHA-1 for a key of type ssh-rsa, so the key goes in under the names of the other two. */
function withSha2Only(key: ParsedKey): ParsedKey[] {
  return ["rsa-sha2-512", "rsa-sha2-256"].map((value) => Object.create(key, { type: { value } }) as ParsedKey);
}
