import { gunzipSync, gzipSync } from "node:zlib";
import pino from "pino";
import { expect, test } from "vitest";
import { testHost } from "../../support/host.js";
import { ebcdic, fixed, lines, psw, rdw, transmission } from "../../support/records.js";
import { tender } from "../../support/tenders.js";

const [, detail, trailer] = transmission([tender()]);
const wide = (text: Buffer) => Buffer.from(text.toString("latin1"), "utf16le");

const MANGLED: Record<string, (record: string) => string> = {
  "as it should be": (record) => record,
  "shifted right": (record) => `   ${record}`.slice(0, 80),
  "shifted far right": (record) => `${" ".repeat(40)}${record}`.slice(0, 80),
  "with its first letter lost": (record) => record.slice(1),
  "with another name": (record) => record.replace("PSW", "PWD"),
  "in lower case": (record) => record.toLowerCase(),
  "with its name in mixed case": (record) => record.replace("PSW", "Psw"),
  "with a blank too few": (record) => record.replace("  ", " "),
  "with no blanks": (record) => record.replaceAll(" ", ""),
  "with blanks too many": (record) => record.replace("  ", " ".repeat(8)).slice(0, 80),
  "with the long signon": (record) => record.replace("2001  ", "00002001"),
  "with no signon": (record) => record.replace("2001  ", ""),
  "as CSV": (record) => `"PSW","2001","${record.slice(9, 15)}","RTP5","001"`,
  "after junk": (record) => `JOB 42 OF THE DAY: ${record}`.slice(0, 80),
};

const PLACES: Record<string, (record: string, good: string) => string[]> = {
  first: (record) => [record, detail, trailer],
  "after a title": (record) => ["TENDERS", record, detail, trailer],
  "among the details": (record, good) => [good, detail, detail, record, detail, trailer],
};

const FORMS: Record<string, (texts: string[]) => Buffer> = {
  lines: (texts) => lines(texts),
  fixed: (texts) => fixed(texts, 234),
  RDW: (texts) => rdw(texts.map((text) => Buffer.from(text))),
  EBCDIC: (texts) => ebcdic(lines(texts)),
  "UTF-16LE": (texts) => wide(lines(texts)),
  "UTF-16BE": (texts) => wide(lines(texts)).swap16(),
  "UTF-32": (texts) => wide(wide(lines(texts))),
};

/** A host, and everything that it gives back or keeps of a file, read in each way that could spell a password. */
async function watchedHost() {
  const log: string[] = [];
  const host = await testHost({ logger: pino({ level: "trace" }, { write: (line) => void log.push(line) }) });
  return async (file: Buffer) => {
    await host.reset();
    log.length = 0;
    const { bytes, entry } = await host.transmit("RTP5", file, { signon: "2001" });
    const [request, reply] = [
      await host.journal.bytes(entry.id, "request"),
      await host.journal.bytes(entry.id, "reply"),
    ];
    expect([request.length, reply]).toEqual([file.length, bytes]);
    const values = entry.errors.map(({ value }) => value).join("");
    const all = Buffer.concat([request, reply, Buffer.from(JSON.stringify(entry) + values + log.join(""))]);
    const text = all.toString("latin1").replaceAll("\0", "");
    const hex = (part: string) => Buffer.from(part).toString("hex");
    const spellings = (part: string) =>
      [part, part.toLowerCase()].flatMap((form) => [form, ebcdic(form).toString("latin1"), hex(form)]);
    // Half a password is too much.
    const shows = (password: string) =>
      [password.slice(0, 4), password.slice(2)].flatMap(spellings).some((part) => text.includes(part));
    return { request, shows };
  };
}

test.each(Object.entries(MANGLED))("a PSW record %s leaves no password, in any place or form", async (_, mangle) => {
  const send = await watchedHost();
  const leaks = [];
  // Another signon's password is one that the host cannot look for by its spelling.
  const record = mangle(psw({ password: "BIRCH1" }));
  for (const [place, arrange] of Object.entries(PLACES)) {
    for (const [form, write] of Object.entries(FORMS)) {
      if ((await send(write(arrange(record, psw())))).shows("BIRCH1")) leaks.push(`${place} in ${form}`);
    }
  }
  expect(leaks).toEqual([]);
});

test("the signon's own password is masked in a first record that looks nothing like a PSW", async () => {
  const send = await watchedHost();
  for (const write of Object.values(FORMS)) {
    expect((await send(write(["user=2001 pass=alder1", detail, trailer]))).shows("ALDER1")).toBe(false);
  }
});

test("a password is masked wherever the pieces of a large file meet", async () => {
  const send = await watchedHost();
  for (let before = 0; before < 20; before++) {
    const file = Buffer.from("#".repeat(256 * 1024 - before) + psw({ password: "BIRCH1" }));
    expect((await send(file)).request.toString().slice(-80)).toBe(psw({ password: "******" }));
  }
});

test("two marked files that were joined leave no password", async () => {
  const marked = (password: string) => Buffer.from(`\ufeff${lines(transmission([tender()], { password }))}`);
  const { shows } = await (await watchedHost())(Buffer.concat([marked("ALDER1"), marked("BIRCH1")]));
  expect([shows("ALDER1"), shows("BIRCH1")]).toEqual([false, false]);
});

test("an RDW that ends just before the password does not put it in the message", async () => {
  const file = rdw([Buffer.from(psw())]);
  file.writeUInt16BE(4 + 9);
  expect((await (await watchedHost())(Buffer.concat([rdw([Buffer.from(psw())]), file]))).shows("ALDER1")).toBe(false);
});

test("an archive is not kept in a state to be unpacked", async () => {
  const { request } = await (await watchedHost())(gzipSync(lines([psw(), detail, trailer])));
  expect(() => gunzipSync(request)).toThrow();
});

test("everything else in a good file is kept as it came", async () => {
  const details = [tender("VH", 100, { 118: "PSW DESK" }), tender("VH", 0, { 118: "SEE PSW NOTE 1234" })];
  const { request } = await (await watchedHost())(lines(transmission(details)));
  expect(request.toString()).toBe(lines(transmission(details, { password: "******" })).toString());
});
