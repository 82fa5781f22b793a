import type { ServerHostKeyAlgorithm } from "ssh2";
import { InputError } from "../../config/input-error.js";
import type { Connection } from "./connection.js";
import { HostKeyError, knownKeyTypes } from "./host-trust.js";
import { Session } from "./session.js";

const KEY_KINDS: ServerHostKeyAlgorithm[][] = [
  ["ssh-ed25519"],
  ["ecdsa-sha2-nistp256", "ecdsa-sha2-nistp384", "ecdsa-sha2-nistp521"],
  ["rsa-sha2-512", "rsa-sha2-256"],
];

/** Logs on, does the work, and leaves no connection open. */
export async function withSession<Result>(
  connection: Connection,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const session = await openSession(connection);
  try {
    return await work(session);
  } finally {
    session.close();
  }
}

/** A host shows one of its keys at a time, and a fingerprint does not say which kind it is of. */
async function openSession(connection: Connection): Promise<Session> {
  let mismatch: HostKeyError | undefined;
  const known = knownKeyTypes(connection);
  const isKnown = (algorithm: string): boolean => known.includes(algorithm.startsWith("rsa-") ? "ssh-rsa" : algorithm);
  for (const [i] of KEY_KINDS.entries()) {
    const session = new Session(connection);
    try {
      const algorithms = KEY_KINDS.slice(i).flat();
      await session.logOn([...new Set([...algorithms.filter(isKnown), ...algorithms])]);
      return session;
    } catch (error) {
      session.close();
      if (mismatch && error instanceof InputError && error.kind === "forbidden") throw error;
      if (!(error instanceof HostKeyError) || connection.fingerprints.length === 0) throw mismatch ?? error;
      mismatch ??= error;
    }
  }
  throw mismatch;
}
