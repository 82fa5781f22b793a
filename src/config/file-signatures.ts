/** What a file is in place of the plain one that was expected, and how to get at that. */
export interface Wrapping {
  /** Completes "The file is ...". */
  kind: string;
  /** A sentence without its full stop. */
  remedy: string;
}

const DECRYPT = "Decrypt it first, or turn off encryption in the transfer product";
const UNPACK = "Unpack it first, and use the file that is inside";
const SAVE = "Save its contents as plain text";
export const DECODE = "Decode it first, and use the bytes themselves";

/** Each is matched against the first bytes, as Latin-1 text. */
const SIGNATURES: [signature: RegExp | string, kind: string, remedy: string][] = [
  [/^\s*-----BEGIN PGP SIGNED/, "a PGP message, signed in the clear", "Leave the signature off"],
  [/^\s*-----BEGIN PGP/, "a PGP message", DECRYPT],
  [/^(age-encryption\.org\/|-----BEGIN AGE )/, "encrypted with age", DECRYPT],
  [/^(Salted__|U2FsdGVkX1)/, "encrypted with OpenSSL", DECRYPT],
  ["$ANSIBLE_VAULT;", "encrypted with Ansible Vault", DECRYPT],
  ["\0GITCRYPT\0", "encrypted with git-crypt", "Unlock the repository first"],
  [/^-----BEGIN (PKCS7|CMS)/, "an S/MIME (PKCS #7) message", DECRYPT],
  [/^0.{1,5}\cF\t\*\x86H\x86\xf7\r\cA[\cG\t]/s, "an S/MIME (PKCS #7) message", DECRYPT],
  [
    /^PK(\cC\cD|\cE\cF|\cG\cH)/,
    "a zip archive, or a spreadsheet or document saved as one",
    "Unpack it, or save the sheet as CSV",
  ],
  ["\x1f\x8b", "a gzip archive", UNPACK],
  ["\x1f\x9d", "compressed with Unix compress (.Z)", UNPACK],
  [/^BZh\d(1AY&SY|\cWrE8P)/, "a bzip2 archive", UNPACK],
  ["\xfd7zXZ\0", "an xz archive", UNPACK],
  ["\x28\xb5\x2f\xfd", "a Zstandard archive", UNPACK],
  ["\x04\x22\x4d\x18", "an LZ4 archive", UNPACK],
  ["7z\xbc\xaf\x27\x1c", "a 7-Zip archive", UNPACK],
  ["Rar!\x1a\x07", "a RAR archive", UNPACK],
  [/^.{257}ustar(\0| {2}\0)/s, "a tar or pax archive", UNPACK],
  [/^07070[127][\dA-F]{60}/i, "a cpio archive", UNPACK],
  // INMR01 in EBCDIC, after a segment's length and flags.
  [/^.{2}\xc9\xd5\xd4\xd9\xf0\xf1/s, "a TSO TRANSMIT (XMIT) file", "Restore the dataset with RECEIVE first"],
  // The method, the record format, and the record length in a short and a long field.
  [
    /^[\cB\cE][\0\cA](?!\0\0)(..).{4}\0\0(\0\0|\1)/s,
    "packed with TRSMAIN or AMATERSE",
    "Restore the dataset with UNPACK first",
  ],
  [/^(.{8})?\0\xca\x6d\cO/s, "a library unloaded by IEBCOPY", "Transfer the one member instead"],
  [/^.{2}\0\0\xa0\0/s, "an AWS tape image", "Copy the dataset off the tape first"],
  [/^0[~|]\0{2}/, "a Micro Focus variable-length file", "Write it as LINE SEQUENTIAL"],
  ["%PDF", "a PDF document", SAVE],
  ["\xd0\xcf\x11\xe0", "an Office document", "Save it as CSV or plain text"],
  ["{\\rtf", "a rich text document", SAVE],
  [/^\s*<(!doctype html|html)/i, "a web page", "Check the download, which may have got an error or a login page"],
  [/^\s*<\?xml /, "an XML document", SAVE],
  ["version https://git-lfs", "a Git LFS pointer", "Fetch the real file with `git lfs pull`"],
  [
    /^--\S+\r?\ncontent-disposition: form-data/i,
    "a multipart form",
    "Post the file as the whole body, as `curl --data-binary` does",
  ],
  [
    /^([\w-]+: .*\r?\n([ \t].*\r?\n)*)*(MIME-Version|Content-Type|AS2-From): /i,
    "a mail or AS2 message",
    "Take the attachment out first",
  ],
  [/^begin(-base64)? [0-7]{3} \S/, "uuencoded", DECODE],
  [/^\s*\{\s*"type":\s*"Buffer"/, "a Node.js Buffer written as JSON", "Write the bytes themselves"],
];

/** Enough to hold any signature. */
export const SIGNATURE_BYTES = 2048;

/** Tells archives, encrypted files and documents by their first bytes. */
export function wrappingBySignature(bytes: Buffer): Wrapping | undefined {
  const head = bytes.toString("latin1", 0, SIGNATURE_BYTES).replace(/^\xef\xbb\xbf/, "");
  const [, kind, remedy] =
    SIGNATURES.find(([mark]) => (typeof mark === "string" ? head.startsWith(mark) : mark.test(head))) ?? [];
  if (kind && remedy) return { kind, remedy };
  return openPgp(bytes);
}

const PACKET = { publicKey: 1, passphrase: 3, onePassSignature: 4, oldData: 9, data: 18, aeadData: 20 };

/** Binary OpenPGP has no signature, so its first packets must follow from each other (RFC 9580, section 4.2). */
function openPgp(bytes: Buffer): Wrapping | undefined {
  const first = packetAt(bytes, 0);
  if (!first) return undefined;
  const version = bytes[first.body] ?? 0;
  const next = packetAt(bytes, first.body + first.length)?.tag ?? 0;
  const keys = [PACKET.publicKey, PACKET.passphrase];
  const afterKey = [...keys, PACKET.oldData, PACKET.data, PACKET.aeadData];
  if (keys.includes(first.tag) && version >= 3 && version <= 6 && afterKey.includes(next))
    return { kind: "encrypted with OpenPGP (PGP or GPG)", remedy: DECRYPT };
  const isSigned = first.tag === PACKET.onePassSignature && first.length === 13 && version === 3;
  const isCompressed = bytes[0] === 0xa3 && version >= 1 && version <= 3;
  return isSigned || isCompressed
    ? {
        kind: "a signed or compressed OpenPGP (PGP or GPG) message",
        remedy: "Take the file out with `gpg --decrypt` first",
      }
    : undefined;
}

function packetAt(bytes: Buffer, at: number): { tag: number; body: number; length: number } | undefined {
  const [header = 0, first = 0, second = 0] = bytes.subarray(at, at + 3);
  if (header < 0x80) return undefined;
  if (header >= 0xc0) {
    const tag = header & 0x3f;
    if (first < 192) return { tag, body: at + 2, length: first };
    return { tag, body: at + 3, length: (first - 192) * 256 + second + 192 };
  }
  const tag = (header >> 2) & 0x0f;
  if ((header & 3) === 0) return { tag, body: at + 2, length: first };
  return { tag, body: at + ((header & 3) === 1 ? 3 : 1), length: first * 256 + second };
}
