import * as z from "zod";
import { flag, list, mapping, matching, oneOf, scalar, text, wholeNumber } from "../../config/schema-parts.js";
import { ENCODINGS } from "../../records/code-page.js";
import { FRAMINGS } from "../../records/framing.js";
import { defineCollection, entityId } from "./parts.js";

export const ENVELOPES = ["cf2", "ccf", "ndm", "ftp", "none"] as const;
export type Envelope = (typeof ENVELOPES)[number];

// These two messages leave the value out, since it is a secret or may be one.
const password = scalar(
  (written) => (/^[\x21-\x7e]{1,6}$/.test(written) ? written : undefined),
  () => "must be 1 to 6 ASCII characters with no blank",
);
const publicKey = scalar(
  (written) => (/^(ssh|ecdsa)-\S+ AAAA[A-Za-z0-9+/=]+( .*)?$/.test(written.trim()) ? written.trim() : undefined),
  () => "must be the one line of an OpenSSH .pub file",
);

const ourPath = matching(/^\/(in|reply|out)(\/[^/]+){0,2}\/?$/, "one of our paths, such as /in/RTP5 or /out/ELPA");

export const signons = defineCollection({
  key: ["id"],
  references: { actsFor: "participants" },
  schema: mapping({
    id: entityId,
    password,
    sftpPassword: text.optional(),
    publicKeys: list(publicKey).optional(),
    actsFor: list(entityId).default([]),
    functions: list(text).optional(),
    encoding: oneOf(ENCODINGS).default("ascii"),
    framing: oneOf(FRAMINGS).default("lf"),
    envelope: oneOf(ENVELOPES).default("cf2"),
    maxSessions: wholeNumber(1, 99).default(1),
    /** Whether an output file can be deleted over SFTP, which hides it there from this signon. */
    deleteOutput: flag.optional(),
    /** From a firm's own SFTP names to ours. */
    paths: z.record(z.string(), ourPath).optional(),
  }),
});

export type Signon = z.output<typeof signons.schema>;

export function actsFor(signon: Signon, participant: string): boolean {
  return signon.id === participant || signon.actsFor.includes(participant);
}

export function mayUse(signon: Signon, functionName: string): boolean {
  return signon.functions?.includes(functionName) ?? true;
}
