import type { SandboxSite } from "./site.js";

export interface SandboxInfo {
  name: string;
  /** Every HTTP route, and the console, is under it. */
  url: string;
  /** Opens this sandbox alone. There is one if the server has one. */
  token?: string;
  ports: { sftp: number; mdh?: number };
  /** Follows the signon in an SFTP user name. It may be left out on a port of the sandbox's own. */
  userSuffix: string;
  /** Null if it never expires. */
  idleMinutes: number | null;
}

export function describeSandbox(sandbox: SandboxSite, serverUrl: string): SandboxInfo {
  const { name, path, token, ports, userSuffix, idleMinutes } = sandbox;
  return {
    name,
    url: serverUrl + path,
    token,
    ports: { ...ports },
    userSuffix,
    idleMinutes: Number.isFinite(idleMinutes) ? idleMinutes : null,
  };
}
