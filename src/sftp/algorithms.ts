import type { Algorithms } from "ssh2";

/** ssh2's usual algorithms, less those built on SHA-1 unless an old client needs them. */
export function sshAlgorithms(legacy: boolean): Algorithms {
  const algorithms = legacy
    ? {
        kex: { append: ["diffie-hellman-group14-sha1", "diffie-hellman-group1-sha1"] },
        cipher: { append: ["aes128-cbc", "aes256-cbc"] },
      }
    : { serverHostKey: { remove: ["ssh-rsa"] }, hmac: { remove: [/sha1/] } };
  // ssh2's types want append, prepend and remove together, though it reads each alone.
  return algorithms as Algorithms;
}
