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
    id: entityId.describe("The name to log on with: a participant's ID, or a group's such as G0000123"),
    password: password.describe(
      "At most 6 characters. It logs on to MDH and SFTP, and goes into a file's first record, the PSW",
    ),
    sftpPassword: text.optional().describe("Another password for SFTP"),
    publicKeys: list(publicKey).optional().describe("Keys that log on to SFTP, each the line of an OpenSSH .pub file"),
    actsFor: list(entityId).default([]).describe("The participants that it sends and collects for, besides its own"),
    functions: list(text)
      .optional()
      .describe("The functions that it may use; all if left out. A function's name over MDH is listed apart"),
    encoding: oneOf(ENCODINGS)
      .default("ascii")
      .describe("The characters of its output files: ASCII, or an EBCDIC code page"),
    framing: oneOf(FRAMINGS).default("lf").describe("How the records of its output files are separated"),
    envelope: oneOf(ENVELOPES).default("cf2").describe("The header and trailer around its output files"),
    maxSessions: wholeNumber(1, 99).default(1).describe("How many MDH connections it can have at once"),
    deleteOutput: flag
      .optional()
      .describe("It can delete an output file over SFTP, which hides the file there from this signon"),
    paths: z.record(z.string(), ourPath).optional().describe("From a firm's own SFTP names to ours"),
  }),
});

export type Signon = z.output<typeof signons.schema>;

export function actsFor(signon: Signon, participant: string): boolean {
  return signon.id === participant || signon.actsFor.includes(participant);
}

export function mayUse(signon: Signon, functionName: string): boolean {
  return signon.functions?.includes(functionName) ?? true;
}
