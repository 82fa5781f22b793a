import { createCipheriv } from "node:crypto";
import { readFileSync } from "node:fs";
import { deflateSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { loadCatalog } from "../../../src/catalog/load-catalog.js";
import { decodeFile, encodeTransmission, type RunningHost, startHost } from "../../../src/index.js";
import { bufferSource } from "../../../src/records/bytes/byte-source.js";
import { bytesToText, textToBytes } from "../../../src/records/code-page.js";
import { checkUserFile } from "../../../src/tools/check-user-file.js";
import { NOW, SCENARIO, scratchFolder } from "../../support/host.js";
import { needsPrograms, run } from "../../support/programs.js";
import { at, ebcdic, fixed, fromEbcdic, lines, rdw, transmission } from "../../support/records.js";
import { tender } from "../../support/tenders.js";

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const bytes = (...parts: (Buffer | string)[]) =>
  Buffer.concat(parts.map((part) => (typeof part === "string" ? Buffer.from(part, "latin1") : part)));

const texts = transmission([tender("VH", 100), tender("VH", 200)]);
const good = lines(texts);
const noise = createCipheriv("aes-128-ctr", Buffer.alloc(16, 1), Buffer.alloc(16)).update(good);
const catalog = loadCatalog();

let host: RunningHost;
beforeAll(async () => {
  const mainframe = { id: "00002002", password: "BIRCH1", encoding: "cp037", framing: "rdw" } as const;
  host = await startHost({ scenario: { ...SCENARIO, signons: [SCENARIO.signons[0], mainframe] } });
});
afterAll(() => host.stop());

async function send(file: Buffer, signon = "2001") {
  await host.reset();
  return host.transmit("RTP5", file, { signon });
}

async function inspect(file: Buffer, query = "") {
  const answer = await (await fetch(`${host.url}/api/inspections${query}`, { method: "POST", body: file })).json();
  const page = answer.id && (await (await fetch(`${host.url}/api/inspections/${answer.id}/records`)).json());
  return { ...answer, page };
}

function decodeProblem(file: Buffer) {
  try {
    return decodeFile(file).problems[0];
  } catch (error) {
    return (error as Error).message;
  }
}

/** The cause must be all that the journal, `check`, `decode` and the inspector say. */
async function expectNamed(file: Buffer, code: string, cause: RegExp) {
  const { entry } = await send(file);
  expect(entry).toMatchObject({ code, errorCount: 1, summary: expect.stringMatching(cause) });
  const definition = catalog.named("RTP5");
  const { errors } = await checkUserFile(bufferSource(file), { catalog, definition, now: Date.parse(NOW) });
  expect(errors).toMatchObject([{ errorCode: code, text: expect.stringMatching(cause) }]);
  expect(decodeProblem(file)).toMatch(cause);
  const { detail, problem } = await inspect(file);
  expect(detail ?? problem).toMatch(cause);
  const kept = await (await fetch(`${host.url}/api/journal/${entry.id}/request/records`)).json();
  expect(kept.problem).toMatch(cause);
  return entry;
}

describe("a wrapped file is named", () => {
  const base64 = (file: Buffer) => file.toString("base64").replace(/.{76}/g, "$&\r\n");
  const misread = bytes(bytesToText(good, "cp037"));
  test.each<[RegExp, Buffer]>([
    [/encrypted with OpenPGP/, fixture("encrypted.gpg")],
    [/a PGP message/, bytes("-----BEGIN PGP MESSAGE-----\n\n", base64(noise))],
    [/signed in the clear/, bytes("-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n", good)],
    [/encrypted with age/, bytes("age-encryption.org/v1\n-> X25519 ", noise)],
    [/S\/MIME/, bytes(Buffer.from("308006092a864886f70d010703", "hex"), noise)],
    [/binary data, perhaps encrypted/, noise],
    [/zlib/, deflateSync(good)],
    [/7-Zip/, bytes("7z\xbc\xaf\x27\x1c", noise)],
    [/XMIT/, bytes("\x56\xe0", ebcdic("INMR01"), noise)],
    [/TRSMAIN/, bytes(Buffer.from("020000ea0c006d1a000000ea", "hex"), noise)],
    [/base64/, bytes(base64(good))],
    [/base64/, bytes(base64(ebcdic(good)))],
    [/base64/, bytes(base64(gzipSync(good)))],
    [/hexadecimal/, bytes(good.toString("hex"))],
    [/uuencoded/, bytes("begin 644 rtp5.dat\nM4%-7")],
    [/mail or AS2/, bytes("From: desk@example.com\r\nMIME-Version: 1.0\r\n\r\n", good)],
    [/multipart form/, bytes('--x1\r\nContent-Disposition: form-data; name="file"\r\n\r\n', good)],
    [/web page/, bytes("<!DOCTYPE html><title>Sign in</title>")],
    [/Git LFS/, bytes("version https://git-lfs.github.com/spec/v1\n")],
    [/Buffer written as JSON/, bytes(JSON.stringify(good))],
    [/translated to EBCDIC twice/, textToBytes(ebcdic(good).toString("latin1"), "cp037")],
    [/as if it were EBCDIC/, misread],
    [/as if it were EBCDIC/, Buffer.from(misread.toString("latin1"))],
    [/saved as UTF-8/, Buffer.from(ebcdic(good).toString("latin1"))],
    [/read as UTF-8/, Buffer.from(ebcdic(good).toString("utf8"))],
    [/UTF-32/, bytes("\xff\xfe\0\0", good.toString("latin1").replace(/./gs, "$&\0\0\0"))],
    [/zero bytes where/, Buffer.alloc(4096)],
  ])("as %s", async (cause, file) => {
    const entry = await expectNamed(file, "230", cause);
    expect(entry.errors[0].fix).not.toMatch(/PSW/);
  });

  const gpg = "gpg --homedir . --batch --no-autostart --pinentry-mode loopback --passphrase x";
  test.for<[string, RegExp]>([
    ["bzip2", /bzip2/],
    ["xz", /an xz/],
    ["tar --format=ustar -cf - file", /a tar/],
    ["openssl enc -aes-128-cbc -pbkdf2 -pass pass:x", /OpenSSL/],
    [`${gpg} --symmetric --s2k-count 1024`, /encrypted with OpenPGP/],
    [`${gpg} --store`, /compressed OpenPGP/],
  ])("when `%s` made it", async ([command, cause], context) => {
    needsPrograms(context, command.split(" ")[0]);
    const made = await run("sh", ["-c", `cat > file; ${command} < file`], { cwd: scratchFolder(), input: good });
    await expectNamed(made.bytes, "230", cause);
  });

  test("and the journal keeps nothing from which the password could be decoded", async () => {
    const { entry } = await send(bytes(base64(good)));
    const kept = await (await fetch(`${host.url}/api/journal/${entry.id}/request`)).text();
    expect(kept).toMatch(/^UFNX\*+$/);
  });

  test.each([
    ["an encrypted file", fixture("encrypted.gpg"), "230"],
    ["an empty file", Buffer.alloc(0), "820"],
  ])("and the reply to %s is in the signon's own form", async (_, file, code) => {
    const ascii = (await send(file)).bytes.toString("latin1");
    expect([at(ascii, 3, 6), at(ascii, 51, 3), ascii.slice(274)]).toEqual(["CF2ERR", code, "\n"]);
    const { bytes: reply } = await send(file, "2002");
    expect([reply.readUInt32BE(), fromEbcdic(reply.subarray(6, 12))]).toEqual([278 << 16, "CF2ERR"]);
  });
});

describe("records whose bounds were changed are named", () => {
  const withWord = (write: (word: Buffer, length: number) => void) =>
    bytes(
      ...texts.flatMap((text) => {
        const word = Buffer.alloc(4);
        write(word, text.length);
        return [word, text];
      }),
    );
  const pieces = (length: number) => texts.flatMap((text) => text.match(new RegExp(`.{1,${length}}`, "g")) ?? []);
  test.each<[RegExp, string, Buffer]>([
    [/leaves its own four bytes out/, "112", withWord((word, length) => word.writeUInt16BE(length))],
    [/low byte first/, "112", withWord((word, length) => word.writeUInt16LE(length + 4))],
    [/RDWs were translated/, "112", bytes(bytesToText(rdw(texts.map(ebcdic)), "cp037"))],
    [/run together/, "112", ebcdic(texts.join(""))],
    [/250 bytes long, not 234/, "112", fixed(texts, 250)],
    [/folded into lines of 80/, "112", lines(pieces(80))],
    [/folded into lines of 133/, "112", lines(pieces(133))],
    [/cut off after 80 of its 234/, "112", lines(texts.map((text) => text.slice(0, 80)))],
    [/ends with NEL/, "112", lines(texts, "\xc2\x85")],
    [/ends with NEL/, "112", lines(texts, "\x85")],
    [/ASCII's CR LF, though the text is EBCDIC/, "112", bytes(...texts.flatMap((text) => [ebcdic(text), "\r\n"]))],
    [/FTP's record structure/, "112", lines(texts, "\xff\x01")],
    [/a backslash and an n/, "112", lines(texts, "\\n")],
    [/carriage control/, "230", lines(texts.map((text, i) => (i === 0 ? "1" : " ") + text))],
    [/a quote stands before/, "230", lines(texts.map((text) => `"${text}"`))],
    [/3-byte length/, "230", bytes(...texts.map((text) => `\x80\0${String.fromCharCode(text.length)}${text}`))],
  ])("as %s", async (cause, code, file) => {
    await expectNamed(file, code, cause);
  });

  test.each([
    ["lines", bytes(good, Buffer.alloc(300))],
    ["lines, with 0x1A", bytes(good, Buffer.alloc(77, 0x1a))],
    ["RDWs", bytes(rdw(texts.map((text) => bytes(text))), Buffer.alloc(300))],
    ["fixed records", bytes(fixed(texts, 234), Buffer.alloc(1000))],
    ["fixed records, with blanks", fixed([...texts, "", ""], 234)],
  ])("but padding after %s is left out with a warning", async (_, file) => {
    const { entry } = await send(file);
    expect(entry).toMatchObject({ outcome: "accepted", warnings: [expect.stringMatching(/^Padding follows/)] });
    expect(decodeFile(file).records).toHaveLength(4);
  });
});

describe("blocked variable records", () => {
  const block = (records: string[]) => rdw([rdw(records.map(ebcdic))]);
  /** The blocks of a file, each as its records. */
  const split = (file: Buffer): Buffer[] =>
    file.length === 0 ? [] : [file.subarray(4, file.readUInt16BE()), ...split(file.subarray(file.readUInt16BE()))];

  test("are read, and answered in kind", async () => {
    const { entry, bytes: reply } = await send(fixture("blocked.dat"));
    expect(entry).toMatchObject({ warnings: [], details: { encoding: "cp037", framing: "vb" } });
    expect(fromEbcdic(split(split(reply)[0])[0]).slice(2, 8)).toBe("CCFSUM");
    expect(
      decodeFile(fixture("blocked.dat"))
        .records.map(({ role }) => role)
        .join(),
    ).toBe("password,detail,detail,detail,trailer");
  });

  test("come back in blocks of up to 27,998 bytes", async () => {
    const many = transmission(Array.from({ length: 240 }, (_, i) => tender("VH", i % 2)));
    const { bytes: reply } = await send(bytes(block(many.slice(0, 100)), block(many.slice(100))));
    expect(split(reply).map((each) => split(each).length)).toEqual([100, 21]);
  });

  test("are written in such blocks too", () => {
    const rows = Array(200).fill({ quantity: 1 });
    const file = encodeTransmission("RTP5", rows, { signon: "2001", password: "ALDER1", framing: "vb" });
    const blocks = split(file).map(split);
    expect(blocks.map((records) => records.length)).toEqual([118, 84]);
    expect(blocks[0].slice(0, 2).map((record) => record.length)).toEqual([80, 234]);
  });

  const withEmpty = [texts[0], "", ...texts.slice(1)];
  test.each([
    ["vb", block(withEmpty)],
    ["rdw", rdw(withEmpty.map(ebcdic))],
  ])("take an RDW of 4 for an empty record, as %s", async (framing, file) => {
    const { entry } = await send(file);
    expect(entry).toMatchObject({ outcome: "accepted", details: { framing } });
    expect(entry.warnings).toEqual([expect.stringMatching(/empty record/)]);
  });

  const patched = (offset: number, byte: number) => block(texts).fill(byte, offset, offset + 1);
  test.each<[RegExp, Buffer]>([
    [/Record 2.*spanned/, patched(90, 1)],
    [/Record 4.*than its block has left/, bytes(patched(1, 0x80), block(texts))],
    [/Record 4.*last BDW promises more/, block(texts).subarray(0, -85)],
  ])("are refused as %s", async (cause, file) => {
    expect((await send(file)).entry).toMatchObject({ code: "112", summary: expect.stringMatching(cause) });
  });
});

describe("rows where records belong", () => {
  const csv = readFileSync(new URL("../../../examples/tenders.csv", import.meta.url));

  test("are named by the host and by decode", async () => {
    const { entry } = await send(csv);
    expect(entry).toMatchObject({ code: "230", summary: expect.stringMatching(/rows of CSV or JSON/) });
    expect(entry.errors[0].fix).toContain("ccfsim send RTP5");
    expect(() => decodeFile(csv)).toThrow(/rows of CSV or JSON.*ccfsim encode RTP5/);
  });

  test.each(["", "?function=RTP5"])("are read by the inspector as `send` reads them, given '%s'", async (query) => {
    const { summary, page } = await inspect(csv, query);
    expect(summary).toBe("3 details pass.");
    expect(page.records[0].values.signon).toBe("2001");
    expect(page.records.slice(1, 4).map(({ text }) => at(text, 68, 9))).toEqual([
      "000002000",
      "000000800",
      "000001500",
    ]);
  });

  test("have their mistakes listed by the inspector", async () => {
    expect((await inspect(fixture("decimal-comma.tsv"))).detail).toMatch(/row 3, column D.*"1,125" is ambiguous/);
  });
});

test("a reply that is sent back to the host is named", async () => {
  const { bytes: reply } = await send(good);
  expect((await send(reply)).entry.summary).toMatch(/it is a reply from the host/);
});
