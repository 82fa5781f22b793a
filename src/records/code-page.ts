export const ENCODINGS = ["ascii", "cp037", "cp1047"] as const;
export type Encoding = (typeof ENCODINGS)[number];

/*
 * Both EBCDIC pages hold exactly the 256 characters of Latin-1. So a record in any encoding is kept as a string of
 * one character per byte, and turning it back gives the same bytes, packed and binary fields included.
 */

interface CodePage {
  toLatin1: Buffer;
  fromLatin1: Buffer;
}

const CP037 = codePage([
  "000102039c09867f978d8e0b0c0d0e0f101112139d8508871819928f1c1d1e1f",
  "80818283840a171b88898a8b8c050607909116939495960498999a9b14159e1a",
  "20a0e2e4e0e1e3e5e7f1a22e3c282b7c26e9eaebe8edeeefecdf21242a293bac",
  "2d2fc2c4c0c1c3c5c7d1a62c255f3e3ff8c9cacbc8cdcecfcc603a2340273d22",
  "d8616263646566676869abbbf0fdfeb1b06a6b6c6d6e6f707172aabae6b8c6a4",
  "b57e737475767778797aa1bfd0dddeae5ea3a5b7a9a7b6bcbdbe5b5dafa8b4d7",
  "7b414243444546474849adf4f6f2f3f57d4a4b4c4d4e4f505152b9fbfcf9faff",
  "5cf7535455565758595ab2d4d6d2d3d530313233343536373839b3dbdcd9da9f",
]);

const CP1047 = codePage([
  "000102039c09867f978d8e0b0c0d0e0f101112139d8508871819928f1c1d1e1f",
  "80818283840a171b88898a8b8c050607909116939495960498999a9b14159e1a",
  "20a0e2e4e0e1e3e5e7f1a22e3c282b7c26e9eaebe8edeeefecdf21242a293b5e",
  "2d2fc2c4c0c1c3c5c7d1a62c255f3e3ff8c9cacbc8cdcecfcc603a2340273d22",
  "d8616263646566676869abbbf0fdfeb1b06a6b6c6d6e6f707172aabae6b8c6a4",
  "b57e737475767778797aa1bfd05bdeaeaca3a5b7a9a7b6bcbdbedda8af5db4d7",
  "7b414243444546474849adf4f6f2f3f57d4a4b4c4d4e4f505152b9fbfcf9faff",
  "5cf7535455565758595ab2d4d6d2d3d530313233343536373839b3dbdcd9da9f",
]);

function codePage(rows: string[]): CodePage {
  const toLatin1 = Buffer.from(rows.join(""), "hex");
  const fromLatin1 = Buffer.alloc(256);
  for (const [byte, character] of toLatin1.entries()) fromLatin1[character] = byte;
  return { toLatin1, fromLatin1 };
}

function translate(from: Buffer, to: Buffer, table: Buffer): Buffer {
  for (let i = 0; i < from.length; i++) to[i] = table[from[i] as number] as number;
  return to;
}

export function bytesToText(bytes: Buffer, encoding: Encoding): string {
  if (encoding === "ascii") return bytes.toString("latin1");
  const { toLatin1 } = encoding === "cp037" ? CP037 : CP1047;
  return translate(bytes, Buffer.allocUnsafe(bytes.length), toLatin1).toString("latin1");
}

/** For text that came from `bytesToText` or from an encoded field; other text must pass `missingCharacter` first. */
export function textToBytes(text: string, encoding: Encoding): Buffer {
  const bytes = Buffer.from(text, "latin1");
  return encoding === "ascii" ? bytes : toEbcdic(bytes, encoding, bytes);
}

/** Latin-1 bytes in an EBCDIC page, without going through a string. */
export function toEbcdic(
  bytes: Buffer,
  encoding: Exclude<Encoding, "ascii">,
  into: Buffer = Buffer.allocUnsafe(bytes.length),
): Buffer {
  return translate(bytes, into, (encoding === "cp037" ? CP037 : CP1047).fromLatin1);
}

/** What the byte 0xFF is in a record's text. */
export function highValue(encoding: Encoding): string {
  return encoding === "ascii" ? "\xff" : "\x9f";
}

/** The first character that the code page cannot print. */
export function missingCharacter(text: string, encoding: Encoding): string | undefined {
  return (encoding === "ascii" ? /[^\x20-\x7e]/u : /[^\x20-\x7e\xa0-\xff]/u).exec(text)?.[0];
}
