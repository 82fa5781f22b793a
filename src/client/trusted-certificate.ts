import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, messageOf } from "../config/input-error.js";
import { defaultCertsFolder } from "../config/kept-secret.js";

/** The PEM file `ca`, or else the certificate that `serve` keeps in `certs`, if there is one. */
export function trustedCertificate(ca: string | undefined, certs: string | undefined): string | undefined {
  const file = ca || join(certs || defaultCertsFolder(), "tls.crt");
  if (!ca && !existsSync(file)) return undefined;
  try {
    const pem = readFileSync(file, "utf8");
    if (pem.includes("-----BEGIN CERTIFICATE-----")) return pem;
    throw new Error("it has none in PEM form");
  } catch (error) {
    throw new InputError(`Cannot read a certificate from ${file}: ${messageOf(error)}`);
  }
}
