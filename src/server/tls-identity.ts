import { X509Certificate } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { wallClock } from "../calendar/clock.js";
import { DAY_MS } from "../calendar/dates.js";
import { InputError, messageOf } from "../config/input-error.js";
import { keptSecret } from "../config/kept-secret.js";
import type { TlsIdentity } from "../doors/door.js";

// macOS refuses a certificate that is valid for more than 825 days, and ours starts a day early.
const VALID_DAYS = 820;
const RENEWAL_DAYS = 30;
const NAME = "ccfsim";

/** A self-signed certificate. Its key is kept in the same file, so that the two cannot come from different runs. */
export async function loadTlsIdentity(folder: string): Promise<TlsIdentity> {
  let identity = await readIdentity(folder);
  if (isDueForRenewal(identity.cert)) {
    try {
      rmSync(join(folder, "tls.pem"), { force: true });
    } catch (error) {
      throw new InputError(
        `Cannot renew tls.pem in ${folder}: ${messageOf(error)}. Choose another folder with --certs.`,
      );
    }
    identity = await readIdentity(folder);
  }
  const { cert } = identity;
  // For clients to trust: the certificate alone.
  const published = await keptSecret(folder, "tls.crt", () => `${cert}\n`);
  if (published.trim() !== cert) writeFileSync(join(folder, "tls.crt"), `${cert}\n`);
  return identity;
}

async function readIdentity(folder: string): Promise<TlsIdentity> {
  const pem = await keptSecret(folder, "tls.pem", generate);
  const cert = /-----BEGIN CERTIFICATE-----[\s\S]*-----END CERTIFICATE-----/.exec(pem)?.[0];
  if (cert && parsed(cert) && pem.includes("PRIVATE KEY-----")) return { key: pem, cert };
  throw new InputError(`tls.pem in ${folder} must hold a private key and a certificate. Delete it to get a new one.`);
}

/** A user's own certificate is never replaced. */
function isDueForRenewal(cert: string): boolean {
  const { subject, issuer, validTo = "" } = parsed(cert) ?? {};
  return subject === `CN=${NAME}` && issuer === subject && Date.parse(validTo) < wallClock() + RENEWAL_DAYS * DAY_MS;
}

function parsed(cert: string): X509Certificate | undefined {
  try {
    return new X509Certificate(cert);
  } catch {
    return undefined;
  }
}

async function generate(): Promise<string> {
  const selfsigned = await import("selfsigned");
  const names = ["localhost", "ccfsim", hostname()].map((value) => ({ type: 2 as const, value }));
  const addresses = ["127.0.0.1", "::1"].map((ip) => ({ type: 7 as const, ip }));
  const pems = await selfsigned.generate([{ name: "commonName", value: NAME }], {
    keyType: "ec",
    algorithm: "sha256",
    notBeforeDate: new Date(wallClock() - DAY_MS),
    notAfterDate: new Date(wallClock() + VALID_DAYS * DAY_MS),
    extensions: [
      { name: "subjectAltName", altNames: [...names, ...addresses] },
      { name: "extKeyUsage", serverAuth: true },
    ],
  });
  return `${pems.private.trim()}\n${pems.cert.trim()}\n`;
}
