export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/** Where a client on this machine reaches a server, which may listen on every address. */
export function reachableAddress(host: string): string {
  return ["", "0.0.0.0", "::"].includes(host) ? "127.0.0.1" : host;
}
