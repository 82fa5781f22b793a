import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codeBlock, onPorts } from "../support/docs.js";
import { post, testHost } from "../support/host.js";
import { needsPrograms, ROOT, run } from "../support/programs.js";
import { ebcdic, fixed, fromEbcdic, linesOf, readReply } from "../support/records.js";
import { exchange, sftpTo } from "../support/sftp.js";

const ALDER = { username: "00002001", password: "ALDER1" };
const BIRCH = { username: "00002002", password: "BIRCH1" };
const SAMPLES = [
  { name: "RTP5", length: 234, login: ALDER, areas: ["CAAY9ACA"] },
  { name: "POR5", length: 73, login: BIRCH, areas: ["BABA9AAJHAAJ9ABD", "BABA9ABB"] },
  { name: "AMO5", length: 100, login: ALDER, areas: ["GAAA9AA1", "BAAH9AAA"] },
  { name: "MMU5", length: 895, login: BIRCH, areas: ["AZZZ9ZZZ", "HAEC9AAE", "DAGF9AAEGADC9AAO", "AZZZ9ZZZ"] },
];

const sample = (name: string, kind: string) =>
  readFileSync(join(ROOT, "examples", `${name.toLowerCase()}-${kind}.txt`));
const demo = (now: string) => testHost({ scenario: undefined, now, strict: true });

test.each([
  ["2026-03-10T10:30:00", ["clean", "faulty"]],
  ["2026-03-10T10:30:00", ["faulty", "clean"]],
  ["2031-01-02T10:30:00", ["faulty", "clean"]],
])("all eight samples get their answers from a demo started at %s, in the order %j", async (now, kinds) => {
  const host = await demo(now);
  for (const kind of kinds) {
    for (const { name, length, login, areas } of SAMPLES) {
      const reply = readReply(await post(host, sample(name, kind), `${name}?signon=${login.username}`), length);
      expect(reply, `${name} ${kind}`).toMatchObject(
        kind === "clean" ? { code: " ", areas: [] } : { code: "X", areas },
      );
    }
  }
});

test.each(SAMPLES)(
  "$name gets one answer, whether SFTP or HTTP carries it and whatever its encoding",
  async ({ name, length, login, areas }) => {
    const host = await demo("2026-03-10T10:30:00");
    const width = Math.max(length, 81);
    for (const kind of ["clean", "faulty"]) {
      const ascii = sample(name, kind);
      const mainframe = ebcdic(fixed(linesOf(ascii), width));
      const overHttp = (file: Buffer) => post(host, file, `${name}?signon=${login.username}`);
      const overSftp = async (file: Buffer) => exchange(await sftpTo(host, login), file, name);
      for (const door of [overHttp, overSftp]) {
        await host.reset();
        const reply = await door(ascii);
        expect(readReply(reply, length)).toMatchObject(kind === "clean" ? { code: " " } : { code: "X", areas });
        expect(linesOf(reply).map((text) => text.length)).toEqual(linesOf(reply).map(() => width + 40));
        await host.reset();
        expect(fromEbcdic(await door(mainframe))).toBe(linesOf(reply).join(""));
      }
    }
  },
);

test("the manual's command sends a sample", async (context) => {
  needsPrograms(context, "curl");
  const host = await demo("2026-03-10T10:30:00");
  const { stdout } = await run("sh", ["-c", onPorts(codeBlock("docs/demo.md", "curl"), host.ports)], { cwd: ROOT });
  expect(readReply(Buffer.from(stdout), 73).areas).toEqual(SAMPLES[1].areas);
});
