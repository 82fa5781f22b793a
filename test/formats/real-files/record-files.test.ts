import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type RunningHost, startHost } from "../../../src/index.js";
import { ebcdic, fixed, lines, linesOf, overwrite, rdw, readReply } from "../../support/records.js";
import { FILES_SCENARIO, SAMPLES } from "./samples.js";

type Form = (texts: string[], width: number) => Buffer;

const bytes = (...parts: (Buffer | string)[]) =>
  Buffer.concat(parts.map((part) => (typeof part === "string" ? Buffer.from(part, "latin1") : part)));
const utf8 = (file: Buffer) => Buffer.from(file.toString("latin1"));
const utf16 = (file: Buffer, mark = "\ufeff") => Buffer.from(mark + file.toString("latin1"), "utf16le");
const strip = (texts: string[]) => texts.map((text) => text.trimEnd());
const BOM = "\xef\xbb\xbf";

const lf: Form = (texts) => lines(texts);
const crlf: Form = (texts) => lines(texts, "\r\n");
const described: Form = (texts) => rdw(texts.map((text) => bytes(text)));
const ebcdicLf: Form = (texts) => ebcdic(lines(texts));
const ebcdicNl: Form = (texts) => Buffer.from(ebcdic(lines(texts)).map((byte) => (byte === 0x25 ? 0x15 : byte)));
const ebcdicFixed: Form = (texts, width) => ebcdic(fixed(texts, width));
const ebcdicRdw: Form = (texts) => rdw(texts.map(ebcdic));

/** Each has the file's form, and the reply's if that is another. */
const ORDINARY: [string, Form, Form?][] = [
  ["CRLF", crlf],
  ["fixed", fixed],
  ["RDW", described],
  ["EBCDIC with LF", ebcdicLf],
  ["EBCDIC with NL", ebcdicNl],
  ["fixed EBCDIC", ebcdicFixed],
  ["EBCDIC with RDW", ebcdicRdw],
  ["no final LF", (texts) => lf(texts, 0).subarray(0, -1), lf],
  ["no final CRLF", (texts) => crlf(texts, 0).subarray(0, -2), crlf],
  ["lines of one length", (texts, width) => lines(texts.map((text) => text.padEnd(width))), lf],
];

const REPAIRED: [string, RegExp, Form, Form][] = [
  ["stripped blanks", /Trailing blanks/, (texts) => lines(strip(texts)), lf],
  ["stripped blanks in RDW", /Trailing blanks/, (texts) => described(strip(texts), 0), described],
  ["stripped blanks in EBCDIC", /Trailing blanks/, (texts) => ebcdicNl(strip(texts), 0), ebcdicNl],
  ["added blanks", /Blanks run past/, (texts) => lines(texts, "   \r\n"), crlf],
  ["lines padded to 2000", /Blanks run past/, (texts) => lines(texts.map((text) => text.padEnd(2000))), lf],
  ["a byte-order mark", /byte-order mark/, (texts) => bytes(BOM, crlf(texts, 0)), crlf],
  ["a byte-order mark, fixed", /byte-order mark/, (texts, width) => bytes(BOM, fixed(texts, width)), fixed],
  ["UTF-16LE", /UTF-16/, (texts) => utf16(crlf(texts, 0)), crlf],
  ["UTF-16BE", /UTF-16/, (texts) => utf16(lines(texts)).swap16(), lf],
  ["unmarked UTF-16LE", /UTF-16/, (texts) => utf16(lines(texts), ""), lf],
  ["unmarked UTF-16BE", /UTF-16/, (texts) => utf16(lines(texts), "").swap16(), lf],
  ["fixed UTF-16", /UTF-16/, (texts, width) => utf16(fixed(texts, width)), fixed],
  ["bare CR", /bare CR/, (texts) => lines(texts, "\r"), lf],
  ["mixed line ends", /mixed/, ([first, ...rest]) => bytes(lines([first]), crlf(rest, 0)), lf],
  ["empty lines", /empty line/, (texts) => bytes("\r\n", lines(texts, "\r\n\r\n"), "  \r\n"), crlf],
  ["a final 0x1A", /0x1A/, (texts) => bytes(crlf(texts, 0), "\x1a"), crlf],
  ["0x1A in place of the last line end", /0x1A/, (texts) => bytes(texts.join("\n"), "\x1a"), lf],
  ["a final 0x1A, fixed", /0x1A/, (texts, width) => bytes(fixed(texts, width), "\x1a"), fixed],
  ["a final 0x1A, RDW", /0x1A/, (texts) => bytes(described(texts, 0), "\x1a"), described],
  ["a final 0x1A, EBCDIC", /0x1A/, (texts) => bytes(ebcdicNl(texts, 0), "\x1a"), ebcdicNl],
  ["a final 0x1A byte, UTF-16", /UTF-16/, (texts) => bytes(utf16(lines(texts)), "\x1a"), lf],
  ["a line end after fixed records", /line end/, (texts, width) => bytes(fixed(texts, width), "\r\n"), fixed],
];

const NAME = "ÉRABLE ET HÊTRE";
const inUtf8 = (text: string) => Buffer.from(text).toString("latin1");
/** Each turns a record into its bytes, as Latin-1 text. */
const SPELLINGS: [string, (text: string) => string][] = [
  ["Windows-1252", (text) => text],
  ["UTF-8 padded by characters", inUtf8],
  ["UTF-8 padded by bytes", (text) => text.replace(`${NAME}  `, inUtf8(NAME))],
];

let host: RunningHost;
let strictHost: RunningHost;
beforeAll(async () => {
  host = await startHost({ scenario: FILES_SCENARIO });
  strictHost = await startHost({ scenario: FILES_SCENARIO, strict: true });
});
afterAll(() => Promise.all([host.stop(), strictHost.stop()]));

describe.each(SAMPLES)("a file for $activity", ({ activity, signon, length, width, nameAt, valid, records }) => {
  const texts = records();
  let clean: string[];
  let cleanEffects: object[];

  async function send(file: Buffer, to = host) {
    await to.reset();
    const { bytes: reply, entry } = await to.transmit(activity, file, { signon });
    return { reply: reply.toString("latin1"), entry };
  }

  async function expectRepair(file: Buffer, cause: RegExp, expected: Buffer) {
    const { reply, entry } = await send(file);
    expect(reply).toBe(expected.toString("latin1"));
    expect(entry.effects).toEqual(cleanEffects);
    expect(entry.warnings).toContainEqual(expect.stringMatching(cause));
    const refused = await send(file, strictHost);
    expect(refused.reply).toContain(
      expected.includes(ebcdic("CCFSUM")) ? ebcdic("CF2ERR").toString("latin1") : "CF2ERR",
    );
    expect(refused.entry).toMatchObject({ outcome: "refused", effects: [] });
    return refused.entry.summary;
  }

  beforeAll(async () => {
    const { reply, entry } = await send(lines(texts), strictHost);
    expect(readReply(bytes(reply), length)).toMatchObject({ code: "X", valid });
    [clean, cleanEffects] = [linesOf(bytes(reply)), entry.effects];
  });

  test.each(ORDINARY.map(([name, form, replyForm = form]) => ({ name, form, replyForm })))(
    "is ordinary with $name",
    async ({ form, replyForm }) => {
      const { reply, entry } = await send(form(texts, width), strictHost);
      expect([reply, entry.warnings]).toEqual([replyForm(clean, width + 40).toString("latin1"), []]);
    },
  );

  test.each(REPAIRED)("is repaired with %s, unless the host is strict", async (_, cause, form, replyForm) => {
    expect(await expectRepair(form(texts, width), cause, replyForm(clean, width + 40))).toMatch(cause);
  });

  describe("keeps the fields after accented letters in place", () => {
    const accented = records(NAME);
    const padded = accented.map((text) => text.padEnd(width));
    const place = new RegExp(`accented.*record ${activity === "MMU5" ? 3 : 2}, column ${nameAt}`);
    const expected = (form: Form) =>
      form(
        clean.map((text) => text.replace("ERABLE ET HETRE", NAME)),
        width + 40,
      );

    describe.each(SPELLINGS)("in %s", (_, spell) => {
      test.each<[string, Buffer, Form]>([
        ["lines", lines(accented.map(spell)), lf],
        ["stripped blanks", crlf(strip(accented.map(spell)), 0), crlf],
        ["added blanks", lines(accented.map(spell), "  \n"), lf],
        ["fixed records", bytes(...padded.map(spell)), fixed],
        ["fixed records and a line end", bytes(...padded.map(spell), "\r\n"), fixed],
        ["RDW", described(accented.map(spell), 0), described],
        ["RDW and stripped blanks", described(strip(accented.map(spell)), 0), described],
      ])("with %s", async (_, file, replyForm) => {
        await expectRepair(file, place, expected(replyForm));
      });
    });

    test.each<[string, Buffer, Form]>([
      ["marked UTF-8", bytes(BOM, utf8(lines(accented))), lf],
      ["UTF-16", utf16(lines(strip(accented))), lf],
      ["fixed UTF-16", utf16(fixed(accented, width)).swap16(), fixed],
    ])("in %s", async (_, file, replyForm) => {
      await expectRepair(file, place, expected(replyForm));
    });

    test("in fixed UTF-8 whose extra bytes add up to a whole record", async () => {
      const details = (name: string) => Array(width).fill(records(name).at(-3));
      const file = (name: string) => fixed([texts[0], ...details(name), texts.at(-1)], width);
      const { reply } = await send(file(NAME));
      expect((await send(utf8(file(NAME)))).reply).toBe(reply);
    });
  });

  const [psw, second, ...rest] = texts;
  const withSecond = (text: string) => [psw, text, ...rest];
  const tabbed = withSecond(second.replace(/ {4}/, "\t"));
  const lastAt = (texts.length - 1) * width;
  test.each<[string, Buffer, number, number, RegExp]>([
    ["data past the length", lines(withSecond(`${second}X`)), 2, 81, /past the record's length/],
    ["data past the length in UTF-16", utf16(lines(withSecond(`${second}X`))), 2, 164, /past the record's length/],
    ["data past the length in RDW", described(withSecond(`${second}X`), 0), 2, 84, /past the record's length/],
    ["a cut-off fixed record", fixed(texts, width).subarray(0, -5), texts.length, lastAt, /cut off/],
    ["a cut-off EBCDIC record", ebcdicFixed(texts, width).subarray(0, -5), texts.length, lastAt, /cut off/],
    ["a cut-off RDW record", described(texts, 0).subarray(0, 100), 2, 84, /RDW promises more/],
    ["a bad RDW", bytes(overwrite(described(texts, 0).toString("latin1"), 87, "\x01")), 2, 84, /RDW/],
    ["tabs", lines(tabbed), 2, 81, /a tab/],
    ["tabs in EBCDIC", bytes(ebcdic(`${psw}\n`), "\x05", ebcdicLf([second.slice(1), ...rest], 0)), 2, 81, /a tab/],
    ["a tab in its PSW", lines([psw.replace("  ", "\t"), second, ...rest]), 1, 0, /a tab/],
    ["a zip's signature", bytes("PK\x03\x04", lines(texts)), 1, 0, /zip/],
    ["gzip", gzipSync(lines(texts)), 1, 0, /gzip/],
    ["a PDF's signature", bytes("%PDF-1.7\n", lines(texts)), 1, 0, /PDF/],
  ])("is refused with %s, and the journal says where and why", async (_, file, record, offset, cause) => {
    const { entry } = await send(file);
    expect(entry).toMatchObject({ outcome: "refused", effects: [], errors: [{ record }] });
    expect(entry.summary).toMatch(cause);
    expect(entry.summary).toMatch(new RegExp(`Record ${record}\\b.*byte offset ${offset}\\b`));
  });
});
