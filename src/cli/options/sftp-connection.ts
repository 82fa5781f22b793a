import { readFileSync } from "node:fs";
import { type Connection, connectionTo, signonId } from "../../client/ccf/connection.js";
import { InputError, messageOf } from "../../config/input-error.js";
import { reachableAddress } from "../../config/loopback.js";
import { EXIT } from "../exit-codes.js";
import { printNotice } from "../reports/print.js";
import type { SftpFlags } from "./sftp-options.js";

export function requiredSignon(signon: string | undefined): string {
  if (signon) return signonId(signon);
  throw new InputError(
    "Say who is logging on, by --signon or CCFSIM_SIGNON. The demo has 2001, with the password ALDER1.",
  );
}

/** Whether SFTP has a secret of its own, so that logging on needs no signon's password. */
export function hasSftpSecret({ identity }: SftpFlags): boolean {
  return Boolean(identity || process.env.CCFSIM_SFTP_PASSWORD);
}

export function connectionFor(
  flags: SftpFlags,
  signon: string,
  password: string | undefined,
  onNotice: Connection["onNotice"],
): Connection {
  const { host, port, userSuffix, hostKey, identity, knownHosts, timeout: timeoutSeconds } = flags;
  const { CCFSIM_SFTP_PASSWORD: sftpPassword, CCFSIM_PASSPHRASE: passphrase, CCFSIM_CERTS: certs } = process.env;
  const address = reachableAddress(host);
  const target = {
    address,
    ports: { sftp: port },
    userSuffix,
    hostKeys: hostKey === undefined ? [] : [{ fingerprint: hostKey }],
  };
  const privateKey = identity ? readKey(identity) : undefined;
  const options = { signon, password, sftpPassword, privateKey, passphrase, knownHosts, timeoutSeconds };
  return { ...connectionTo(target, options, onNotice), certs };
}

function readKey(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new InputError(`Cannot read the private key ${file}: ${messageOf(error)}`);
  }
}

/** Reports what the host turned down, with its exit code. Any other failure is thrown on. */
export function reportRefusal(error: unknown): undefined {
  if (!(error instanceof InputError) || !error.details.refused) throw error;
  printNotice(error.message);
  process.exitCode = error.kind === "forbidden" ? EXIT.couldNotConnect : EXIT.rejected;
}
