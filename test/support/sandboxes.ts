import { once } from "node:events";
import { sftpTo } from "./sftp.js";

interface Site {
  url: string;
  token?: string;
}

/** One request, with the site's token. JSON is parsed. */
export async function call({ url, token }: Site, method: string, path: string, body?: unknown) {
  const headers = token ? { authorization: `Bearer ${token}` } : undefined;
  const response = await fetch(url + path, { method, headers, body: JSON.stringify(body) });
  const isJson = response.headers.get("content-type")?.includes("json");
  return { status: response.status, body: await (isJson ? response.json() : response.text()) };
}

export async function makeSandbox(server: Site, settings?: object) {
  const { status, body } = await call(server, "POST", "/api/sandboxes", settings);
  if (status !== 201) throw new Error(body.detail);
  return body;
}

/** Logs on as 2001, with the suffix only where the port is shared. */
export const logOn = (site: { ports: { sftp: number; mdh?: number }; userSuffix?: string }) =>
  sftpTo(site, { username: `2001${site.ports.mdh ? "" : site.userSuffix}` });

/** Resolves when the host has ended an SFTP client's connection. */
export const gone = (client) => once(client.client, "close").catch(() => {});
