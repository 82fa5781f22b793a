import type { Problem } from "../config/input-error.js";

export type Query = Record<string, string | number | boolean | null | undefined>;

/** A name in the browser's storage. Hosts under other paths of one server must not share it. */
export const storageKey = (name: string): string => `ccfsim.${name}${location.pathname.replace(/\/$/, "")}`;

const TOKEN_KEY = storageKey("token");

/** The host answered with a problem, or, with status 0, did not answer. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly problems: Problem[] = [],
  ) {
    super(message);
  }
}

export const token = {
  get: (): string | null => sessionStorage.getItem(TOKEN_KEY) ?? localStorage.getItem(TOKEN_KEY),
  /** For this tab only. */
  set: (value: string): void => sessionStorage.setItem(TOKEN_KEY, value),
  /** A trainee's outlasts the tab: it opens only their sandbox, and they have no other copy. */
  keep(value: string): void {
    sessionStorage.removeItem(TOKEN_KEY);
    localStorage.setItem(TOKEN_KEY, value);
  },
};

export function withQuery(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== null && value !== "");
  const search = new URLSearchParams(given.map(([key, value]) => [key, String(value)])).toString();
  return search ? `${path}?${search}` : path;
}

async function request(path: string, init: RequestInit): Promise<Response> {
  const bearer = token.get();
  const headers = { ...(bearer && { authorization: `Bearer ${bearer}` }), ...init.headers };
  const response = await fetch(path, { ...init, headers }).catch(() => {
    throw new ApiError("The host did not answer.", 0);
  });
  if (response.ok) return response;
  const problem: { detail?: string; problems?: Problem[] } = await response.json().catch(() => ({}));
  throw new ApiError(problem.detail ?? `The host answered ${response.status}.`, response.status, problem.problems);
}

function brokenOff(): never {
  throw new ApiError("The host's answer broke off.", 0);
}

export async function get<Answer>(path: string, signal?: AbortSignal): Promise<Answer> {
  return (await request(path, { signal })).json().catch(brokenOff);
}

export async function send<Answer>(
  method: "POST" | "PUT" | "DELETE",
  path: string,
  body?: object,
  signal?: AbortSignal,
): Promise<Answer> {
  const isJson = body !== undefined && !(body instanceof Blob);
  const type = isJson ? "application/json" : "application/octet-stream";
  const headers = { accept: "application/json", ...(body && { "content-type": type }) };
  const response = await request(path, { method, headers, signal, body: isJson ? JSON.stringify(body) : body });
  return JSON.parse((await response.text().catch(brokenOff)) || "null");
}

/** A POST with another token than the page's. */
export async function postWith<Answer>(bearer: string, path: string, body: object): Promise<Answer> {
  const headers = { authorization: `Bearer ${encodeURIComponent(bearer)}`, "content-type": "application/json" };
  return (await request(path, { method: "POST", headers, body: JSON.stringify(body) })).json().catch(brokenOff);
}

export async function getBytes(path: string): Promise<Blob> {
  return (await request(path, {})).blob().catch(brokenOff);
}

/** A plain link could not carry the token. */
export async function download(path: string, name: string): Promise<void> {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await getBytes(path));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
