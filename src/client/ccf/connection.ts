import type { Folders } from "../../config/folders.js";
import { InputError } from "../../config/input-error.js";
import { fullId } from "../../store/collections/parts.js";
import { checkTimeout } from "../check-timeout.js";
import { checkFingerprint, type Trust } from "./host-trust.js";

export interface CcfHost {
  /** 127.0.0.1 if left out. */
  address?: string;
  ports: { sftp: number };
  /** Follows the signon in the SFTP user name, as +NAME does for a sandbox. */
  userSuffix?: string;
  /** The host must have one of these keys. Without any, its key is trusted on first use and kept in `knownHosts`. */
  hostKeys?: readonly { fingerprint: string }[];
}

export interface CcfClientOptions {
  /** Long or short: 00002001 or 2001. */
  signon: string;
  /** For the PSW record and, unless one of the next two is given, for SFTP. */
  password?: string;
  sftpPassword?: string;
  /** The contents of a private key's file. */
  privateKey?: Buffer | string;
  passphrase?: string;
  /** A folder of your own function files. */
  functions?: Folders;
  /** A file of host keys. `known_hosts` in ccfsim's data folder if left out. */
  knownHosts?: string;
  /** How long the host may be silent. 120 if left out. */
  timeoutSeconds?: number;
}

export interface Connection extends Trust, Pick<CcfClientOptions, "signon" | "password" | "privateKey" | "passphrase"> {
  userSuffix: string;
  timeoutSeconds: number;
  onNotice(notice: string): void;
}

export function signonId(signon: string): string {
  const id = fullId(String(signon).toUpperCase());
  if (id === undefined) throw new InputError("The signon must be an ID such as 00002001, 2001 or G123.");
  return id;
}

export function connectionTo(host: CcfHost, options: CcfClientOptions, onNotice: Connection["onNotice"]): Connection {
  const { address = "127.0.0.1", ports, userSuffix = "", hostKeys = [] } = host;
  const { privateKey, passphrase, knownHosts, timeoutSeconds = 120 } = options;
  checkTimeout(timeoutSeconds);
  const password = privateKey ? undefined : options.sftpPassword || options.password;
  if (!privateKey && !password) throw new InputError("Give the signon's password, or a private key.");
  const fingerprints = hostKeys.map(({ fingerprint }) => checkFingerprint(fingerprint));
  const trust = { address, port: ports.sftp, fingerprints, knownHosts };
  return {
    ...trust,
    signon: signonId(options.signon),
    userSuffix,
    password,
    privateKey,
    passphrase,
    timeoutSeconds,
    onNotice,
  };
}
