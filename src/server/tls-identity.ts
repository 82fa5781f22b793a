import { writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { wallClock } from "../calendar/clock.js";
import { DAY_MS } from "../calendar/dates.js";
import { InputError } from "../config/input-error.js";
import { keptSecret } from "../config/kept-secret.js";
import type { TlsIdentity } from "../doors/door.js";

const VALID_DAYS = 3650;

/** A self-signed certificate. Its key is kept in the same file, so that the two cannot come from different runs. */
export async function loadTlsIdentity(folder: string): Promise<TlsIdentity> {
  const pem = await keptSecret(folder, "tls.pem", generate);
  const cert = /-----BEGIN CERTIFICATE-----[\s\S]*-----END CERTIFICATE-----/.exec(pem)?.[0];
  if (!cert || !pem.includes("PRIVATE KEY-----")) {
    throw new InputError(`tls.pem in ${folder} must hold a private key and a certificate. Delete it to get a new one.`);
  }
  // For clients to trust: the certificate alone.
  const published = await keptSecret(folder, "tls.crt", () => `${cert}\n`);
  if (published.trim() !== cert) writeFileSync(join(folder, "tls.crt"), `${cert}\n`);
  return { key: pem, cert };
}

async function generate(): Promise<string> {
  const selfsigned = await import("selfsigned");
  const names = ["localhost", "ccfsim", hostname()].map((value) => ({ type: 2 as const, value }));
  const addresses = ["127.0.0.1", "::1"].map((ip) => ({ type: 7 as const, ip }));
  const pems = await selfsigned.generate([{ name: "commonName", value: "ccfsim" }], {
    keyType: "ec",
    algorithm: "sha256",
    notBeforeDate: new Date(wallClock() - DAY_MS),
    notAfterDate: new Date(wallClock() + VALID_DAYS * DAY_MS),
    extensions: [{ name: "subjectAltName", altNames: [...names, ...addresses] }],
  });
  return `${pems.private.trim()}\n${pems.cert.trim()}\n`;
}
