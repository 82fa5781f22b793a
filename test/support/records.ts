// Builds and reads records by the positions in DTC's guides. Nothing here uses the code under test.

/** A record of blanks with each text at its position, counted from 1. */
export function record(length: number, ...parts: Record<number, string>[]) {
  let text = " ".repeat(length);
  for (const [position, value] of parts.flatMap(Object.entries)) text = overwrite(text, Number(position), value);
  return text;
}

export function overwrite(text: string, position: number, value: string) {
  return text.slice(0, position - 1) + value + text.slice(position - 1 + value.length);
}

export const at = (text: string | undefined, position: number, length: number) =>
  (text ?? "").slice(position - 1, position - 1 + length);
export const digits = (value: number | bigint, length: number) => String(value).padStart(length, "0");

export function header(recordType: string, addressee = "00002001", flag = "P") {
  return { 2: flag, 3: recordType, 9: "01", 11: "01", 19: addressee };
}

export function psw({ signon = "2001", password = "ALDER1", activity = "RTP5", id = 1 as number | string } = {}) {
  return record(80, {
    1: "PSW",
    4: signon,
    10: password,
    16: activity,
    22: typeof id === "number" ? digits(id, 3) : id,
  });
}

export function trailer(count: number, quantity = 0, addressee = "00002001") {
  return record(81, header("TRAILR", addressee), { 27: digits(count, 7), 34: digits(quantity, 13), 47: digits(0, 15) });
}

/** PSW, the details, and a trailer that agrees with them. */
export function transmission(details: string[], password: Parameters<typeof psw>[0] = {}) {
  const totalsQuantity = (password.activity ?? "RTP5") === "RTP5";
  const quantities = details.map((detail) =>
    totalsQuantity && /^\d{9}$/.test(at(detail, 68, 9)) ? Number(at(detail, 68, 9)) : 0,
  );
  return [
    psw(password),
    ...details,
    trailer(
      details.length,
      quantities.reduce((a, b) => a + b, 0),
    ),
  ];
}

export const lines = (records: string[], end = "\n") =>
  Buffer.from(records.map((text) => text + end).join(""), "latin1");
export const fixed = (records: string[], width: number) =>
  Buffer.from(records.map((text) => text.padEnd(width)).join(""), "latin1");
export const linesOf = (bytes: Buffer) => bytes.toString("latin1").split(/\r?\n/).slice(0, -1);

export function rdw(records: Buffer[]) {
  return Buffer.concat(
    records.flatMap((bytes) => [Buffer.from([(bytes.length + 4) >> 8, (bytes.length + 4) & 255, 0, 0]), bytes]),
  );
}

// The characters that all EBCDIC pages agree on, as runs with the byte of their first.
const EBCDIC_RUNS = {
  ABCDEFGHI: 0xc1,
  JKLMNOPQR: 0xd1,
  STUVWXYZ: 0xe2,
  abcdefghi: 0x81,
  jklmnopqr: 0x91,
  stuvwxyz: 0xa2,
  "0123456789": 0xf0,
  " ": 0x40,
  ".<(+": 0x4b,
  "&": 0x50,
  "$*);": 0x5b,
  "-/": 0x60,
  ",%_>?": 0x6b,
  ":#@'=\"": 0x7a,
  "{": 0xc0,
  "}": 0xd0,
  "\n": 0x25,
  "\r": 0x0d,
  "\0": 0,
};
const EBCDIC = new Map(
  Object.entries(EBCDIC_RUNS).flatMap(([run, first]) =>
    [...run].map((character, i) => [character, first + i] as const),
  ),
);
const FROM_EBCDIC = new Map([...EBCDIC].map(([character, byte]) => [byte, character]));

export function ebcdic(text: string | Buffer) {
  return Buffer.from(
    [...text.toString("latin1")].map((character) => {
      const byte = EBCDIC.get(character);
      if (byte === undefined) throw new Error(`The tests have no EBCDIC for ${JSON.stringify(character)}`);
      return byte;
    }),
  );
}

export const fromEbcdic = (bytes: Buffer) => [...bytes].map((byte) => FROM_EBCDIC.get(byte) ?? "\ufffd").join("");

/** A reply with LF framing, read by the positions of guide 9.09, sections 3.4 and 3.5. */
export function readReply(bytes: Buffer, recordLength = 234) {
  const [first, ...rejects] = linesOf(bytes);
  const refused = at(first, 3, 6) === "CF2ERR";
  return {
    first,
    rejects,
    /** The CCFSUM's response code, or the CF2ERR's three digits. */
    code: refused ? at(first, 51, 3) : at(first, 105, 1),
    valid: Number(at(first, 27, 7)),
    invalid: Number(at(first, 34, 7)),
    areas: rejects.map((text) =>
      at(text, (at(text, 3, 6) === "TRAILR" ? Math.max(recordLength, 81) : recordLength) + 1, 40).trimEnd(),
    ),
  };
}
