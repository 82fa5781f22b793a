import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { type Folders, foldersOf } from "../../config/folders.js";
import { packagePath } from "../../config/package-files.js";
import type { Server } from "../../server/open-server.js";
import { fullId, shortId } from "../../store/collections/parts.js";
import type { Signon } from "../../store/collections/signons.js";

/** Makes the files that a test's programs are told of, in a folder that is the test's own. */
export function prepareScratch(scratch: string, { address, ports, hostKeys }: Server): void {
  mkdirSync(join(scratch, "work"));
  const name = ports.sftp === 22 ? address : `[${address}]:${ports.sftp}`;
  writeFileSync(join(scratch, "known_hosts"), hostKeys.map(({ publicKey }) => `${name} ${publicKey}\n`).join(""));

  // So that a suite can call `ccfsim` however this one was started.
  const bin = join(scratch, "bin");
  const command = [process.execPath, packagePath("dist", "cli", "main.js")];
  const forShell = command.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
  mkdirSync(bin);
  writeFileSync(join(bin, "ccfsim"), `#!/bin/sh\nexec ${forShell} "$@"\n`, { mode: 0o755 });
  writeFileSync(join(bin, "ccfsim.cmd"), `@"${command.join('" "')}" %*\r\n`);
}

/** Ours, over the environment that we were given. Whatever in that would point a client elsewhere is taken out. */
export function programEnvironment(
  scratch: string,
  server: Server,
  { id, password, sftpPassword }: Signon,
  functions: Folders | undefined,
): NodeJS.ProcessEnv {
  return {
    ...process.env,
    PATH: [join(scratch, "bin"), process.env.PATH].filter(Boolean).join(delimiter),
    CCFSIM_HOST: server.address,
    CCFSIM_SFTP_PORT: String(server.ports.sftp),
    CCFSIM_MDH_PORT: String(server.ports.mdh),
    CCFSIM_URL: server.url,
    CCFSIM_SIGNON: fullId(shortId(id)) === id ? shortId(id) : id,
    CCFSIM_PASSWORD: password,
    CCFSIM_SFTP_PASSWORD: sftpPassword,
    CCFSIM_HOST_KEY: server.hostKeys[0]?.fingerprint,
    CCFSIM_KNOWN_HOSTS: join(scratch, "known_hosts"),
    CCFSIM_NOW: server.host.clock.read().now,
    CCFSIM_WORK: join(scratch, "work"),
    CCFSIM_FUNCTIONS:
      foldersOf(functions)
        .map((folder) => resolve(folder))
        .join(delimiter) || undefined,
    CCFSIM_IDENTITY: undefined,
    CCFSIM_TLS: undefined,
    CCFSIM_TOKEN: undefined,
    CCFSIM_USER_SUFFIX: undefined,
  };
}
