/** Beside a host, as in its container, CCFSIM_HOST may say that it listens on every address. */
export function reachableAddress(host: string): string {
  return ["", "0.0.0.0", "::"].includes(host) ? "127.0.0.1" : host;
}
