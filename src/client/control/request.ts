import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import type { RequestOptions } from "node:https";
import { buffer } from "node:stream/consumers";

export interface Request extends Pick<RequestOptions, "method" | "headers" | "signal"> {
  body?: string | Buffer;
  /** PEM certificates to trust beside the system's. */
  trusted(): string[];
}

export interface Response {
  status: number;
  body: Buffer;
}

/** One HTTP exchange. `fetch` cannot be told which certificates to trust, and is slower to load. */
export async function request(url: URL, { body, trusted, ...options }: Request): Promise<Response> {
  const outgoing =
    url.protocol === "https:"
      ? (await import("node:https")).request(url, { ...options, ...(await trustIn(trusted())), agent: false })
      : (await import("node:http")).request(url, { ...options, agent: false });
  // A failure after the headers also ends the response's stream, and is reported from there.
  outgoing.on("error", () => {});
  const [response] = (await once(outgoing.end(body), "response")) as [IncomingMessage];
  return { status: response.statusCode ?? 0, body: await buffer(response) };
}

async function trustIn(certificates: string[]): Promise<RequestOptions> {
  if (certificates.length === 0) return {};
  const { checkServerIdentity, rootCertificates } = await import("node:tls");
  const bodies = certificates.join("").replace(/\s/g, "");
  return {
    ca: [...certificates, ...rootCertificates],
    allowPartialTrustChain: true,
    // The very certificate that we were given proves the host under any name, such as a container's.
    checkServerIdentity: (name, peer) =>
      bodies.includes(peer.raw.toString("base64")) ? undefined : checkServerIdentity(name, peer),
  };
}
