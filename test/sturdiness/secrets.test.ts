import pino from "pino";
import { expect, test } from "vitest";
import { testHost } from "../support/host.js";
import { dial } from "../support/mdh.js";
import { ebcdic, fixed, lines, psw, rdw, trailer, transmission } from "../support/records.js";
import { exchange, sftpTo } from "../support/sftp.js";
import { tender } from "../support/tenders.js";
import { call } from "./requests.js";

const PASSWORDS = ["ALDER1", "QWXYZ9"];

/** A host that logs everything, and a check on all that it has logged, journalled or answered. */
async function watchedHost() {
  const said: [where: string, bytes: Buffer][] = [];
  const hear = (where: string, bytes: Buffer | string) => void said.push([where, Buffer.from(bytes)]);
  const host = await testHost({ logger: pino({ level: "trace" }, { write: (line) => hear("log", line) }) });
  async function leaks() {
    const { entries } = (await call(host, "GET /api/journal")).json;
    for (const { id, name, summary } of entries) {
      for (const part of ["", "/errors", "/request", "/reply", "/request/records", "/reply/records"]) {
        hear(`${name ?? summary}: entry${part}`, (await call(host, `GET /api/journal/${id}${part}`)).bytes);
      }
    }
    hear("metrics", (await call(host, "GET /metrics")).bytes);
    const spellings = PASSWORDS.flatMap((text) => [Buffer.from(text), ebcdic(text), Buffer.from(text, "utf16le")]);
    const secrets = spellings.flatMap((bytes) => [bytes, bytes.toString("hex"), bytes.toString("hex").toUpperCase()]);
    return said.filter(([, bytes]) => secrets.some((secret) => bytes.includes(secret))).map(([where]) => where);
  }
  return { host, hear, leaks };
}

const FILES: Record<string, (password: string, id: number) => Buffer> = {
  plain: (password, id) => lines(transmission([tender()], { password, id })),
  fixed: (password, id) => fixed(transmission([tender()], { password, id }), 234),
  ebcdic: (password, id) => rdw(transmission([tender()], { password, id }).map(ebcdic)),
  utf16: (password, id) => Buffer.from(`\ufeff${FILES.plain(password, id)}`, "utf16le"),
  "cut off": (password, id) => FILES.fixed(password, id).subarray(0, 15),
  "lower case": (password, id) => Buffer.from(`psw${FILES.plain(password, id).subarray(3)}`),
  indented: (password, id) => Buffer.from(`  ${FILES.plain(password, id)}`),
  "PSW last": (password, id) => lines(transmission([tender()], { password, id }).reverse()),
  "PSW twice": (password, id) => lines([psw({ id }), psw({ password }), tender(), trailer(2, 100)]),
  "second PSW indented": (password, id) => lines([psw({ id }), ` ${psw({ password })}`, tender(), trailer(2, 100)]),
  "second PSW in lower case": (password, id) =>
    lines([psw({ id }), tender(), tender(), `psw${psw({ password }).slice(3)}`, trailer(3, 200)]),
  "no line end between files": (password, id) =>
    Buffer.from(`${FILES.plain("ALDER1", id)}`.trimEnd() + FILES.plain(password, id)),
  "long signon": (password) => lines([`PSW00002001${password}RTP5  001`, tender(), trailer(1, 100)]),
  "no gap": (password) => lines([`PSW2001${password}RTP5  001`, tender(), trailer(1, 100)]),
  // In another field, nothing tells a wrong password from any other text.
  "fields swapped": () => lines([`PSW2001  RTP5  ALDER1001`, tender(), trailer(1, 100)]),
  tabs: (password) => lines([`PSW\t2001\t${password}\tRTP5\t001`, tender(), trailer(1, 100)]),
  commas: (password) => lines([`"PSW","2001","${password}","RTP5","001"`, tender(), trailer(1, 100)]),
};

test("no password, right or wrong, is kept or repeated from a file of any shape", async () => {
  const { host, hear, leaks } = await watchedHost();
  const client = await sftpTo(host);
  let id = 0;
  for (const [shape, fileWith] of Object.entries(FILES)) {
    for (const [i, password] of PASSWORDS.entries()) {
      const name = `${shape}, ${i === 0 ? "right" : "wrong"}`;
      hear(`${name}: reply`, await exchange(client, fileWith(password, ++id), "RTP5", name));
      const inspection = await call(host, "POST /api/inspections?function=RTP5", fileWith(password, id));
      hear(`${name}: inspection`, inspection.bytes);
      hear(`${name}: inspected`, (await call(host, `GET /api/inspections/${inspection.json.id}/records`)).bytes);
    }
    // With no signon in the query, the host has only the file to tell it whose password to look for.
    hear(`${shape}: HTTP reply`, (await call(host, "POST /api/transmissions/RTP5", fileWith("ALDER1", ++id))).bytes);
  }
  expect((await call(host, "GET /api/journal/1/request/records")).bytes.toString()).toContain("PSW2001  ******");
  expect(await leaks()).toEqual([]);
});

test("no password is kept from a logon, even one typed as the user's name", async () => {
  const { host, leaks } = await watchedHost();
  for (const password of PASSWORDS) {
    for (const name of ["00002001", password, `2001:${password}`]) {
      await sftpTo(host, { username: name, password }).then((client) => client.end(), String);
      for (const isEbcdic of [false, true]) {
        const line = await dial(host, { signon: name.slice(0, 8), password, ebcdic: isEbcdic });
        await line.logOn();
        await line.cut();
      }
    }
    await fetch(`${host.url}/api/clock`, { headers: { authorization: `Bearer ${password}` } });
    await (await dial(host)).ask(psw({ password }));
  }
  expect(await host.journal.list({ outcome: "refused", door: "sftp" })).toHaveLength(5);
  expect(await leaks()).toEqual([]);
});

test.each([
  "signons: [{ id: 2001, password: QWXYZ9TOOLONG }]",
  "signons: [{ id: 2001, password: [QWXYZ9] }]",
  "signons: [{ id: 2001, password: ALDER1, sftpPassword: { QWXYZ9: 1 } }]",
  "signons: [{ id: 2001, pasword: QWXYZ9 }]",
  "signons: [{ id: 2001, password:QWXYZ9 }]",
  "signons: [{ id: 2001, password: *QWXYZ9 }]",
  "signons: [{ id: 2001, password: !QWXYZ9 }]",
  'signons: [{ id: 2001, password: "QWXYZ9 }]',
  "signons:\n  - id: 2001\n    password: |QWXYZ9",
  "signons:\n  - id: 2001\n    password: @QWXYZ9",
  "signons:\n  - id: 2001\n    password QWXYZ9",
  '{"signons": [{"id": "2001", "password": "QWXYZ9",, }]}',
])("the mistake in %j is reported without the password", async (scenario) => {
  const { host, hear, leaks } = await watchedHost();
  for (const route of ["PUT /api/scenario", "POST /api/reset"]) {
    const { status, bytes } = await call(host, route, scenario);
    expect(status).toBe(400);
    hear(String(bytes), bytes);
  }
  expect(await leaks()).toEqual([]);
});
