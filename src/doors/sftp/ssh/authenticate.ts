import ssh2, { type AuthContext, type AuthenticationType, type PublicKeyAuthContext } from "ssh2";
import { sameSecret } from "../../../host/signons.js";
import type { Signon } from "../../../store/collections/signons.js";

export const METHODS: AuthenticationType[] = ["publickey", "password", "keyboard-interactive"];

/** What a client offers to log on with. */
export type Credential = { password: string } | Pick<PublicKeyAuthContext, "key" | "blob" | "signature" | "hashAlgo">;

/** Undefined for a method that we do not take, and for a prompt that the client abandons. */
export async function credentialOf(context: AuthContext): Promise<Credential | undefined> {
  if (context.method === "publickey") return context;
  if (context.method !== "password" && context.method !== "keyboard-interactive") return undefined;
  const password =
    context.method === "password"
      ? context.password
      : await new Promise<string | undefined>((resolve) =>
          context.prompt({ prompt: "Password: ", echo: false }, (answers) => resolve(answers[0])),
        );
  return typeof password === "string" ? { password } : undefined;
}

/** A key that comes with no signature is only looked up. */
export function admits(signon: Signon, credential: Credential): boolean {
  if ("password" in credential) return sameSecret(credential.password, signon.sftpPassword ?? signon.password);
  const { key, blob, signature, hashAlgo } = credential;
  return (signon.publicKeys ?? []).some((line) => {
    const allowed = ssh2.utils.parseKey(line);
    if (allowed instanceof Error || !allowed.getPublicSSH().equals(key.data)) return false;
    return !signature || (blob !== undefined && allowed.verify(blob, signature, hashAlgo) === true);
  });
}
