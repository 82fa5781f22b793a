import ssh2, { type AuthContext, type AuthenticationType, type PublicKeyAuthContext } from "ssh2";
import { sameSecret } from "../host/signons.js";
import type { Signon } from "../store/collections/signons.js";

export const METHODS: AuthenticationType[] = ["publickey", "password", "keyboard-interactive"];

export type AuthResult =
  | "authenticated"
  /** The client only asked whether a key would do, and has not signed with it yet. */
  | "key-would-do"
  | "wrong-password"
  | "wrong-key"
  | "other-method";

export async function authenticate(context: AuthContext, signon: Signon | undefined): Promise<AuthResult> {
  if (context.method === "publickey") return checkKey(context, signon);
  if (context.method !== "password" && context.method !== "keyboard-interactive") return "other-method";
  const given =
    context.method === "password"
      ? context.password
      : await new Promise<string | undefined>((resolve) =>
          context.prompt({ prompt: "Password: ", echo: false }, (answers) => resolve(answers[0])),
        );
  const matches = typeof given === "string" && signon && sameSecret(given, signon.sftpPassword ?? signon.password);
  return matches ? "authenticated" : "wrong-password";
}

function checkKey({ key, blob, signature, hashAlgo }: PublicKeyAuthContext, signon: Signon | undefined): AuthResult {
  for (const line of signon?.publicKeys ?? []) {
    const allowed = ssh2.utils.parseKey(line);
    if (allowed instanceof Error || !allowed.getPublicSSH().equals(key.data)) continue;
    if (!signature || !blob) return "key-would-do";
    return allowed.verify(blob, signature, hashAlgo) === true ? "authenticated" : "wrong-key";
  }
  return "wrong-key";
}
