import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadCatalog } from "../../../src/catalog/load-catalog.js";
import { readRecordFile } from "../../../src/formats/read-record-file.js";
import { bufferSource } from "../../../src/records/bytes/byte-source.js";
import { decodedRecords } from "../../../src/tools/decoded-json.js";
import { outputSampleFiles } from "../../../src/tools/samples/output-sample-files.js";
import { replySampleFiles } from "../../../src/tools/samples/reply-sample-files.js";
import { NOW } from "../../support/host.js";
import { at, linesOf } from "../../support/records.js";
import { oddFunctions } from "../odd-functions.js";
import { shell } from "../shell.js";
import { richFunctions } from "./rich-function.js";

const builtIn = loadCatalog();

function samplesOf(name: string, options = {}, catalog = builtIn) {
  const request = { catalog, definition: catalog.named(name), signon: "00002001", now: Date.parse(NOW), seed: 1 };
  const make = request.definition.direction === "input" ? replySampleFiles : outputSampleFiles;
  return Object.fromEntries(
    make({ ...request, ...options }).map(({ name, bytes, reading }) => {
      const records = [...decodedRecords(reading, catalog)];
      const details = records.filter(({ role }) => role === "detail").map(({ fields }) => fields);
      return [name, { bytes, records, details }];
    }),
  );
}

function expectToBeReadAsTheirJson(name: string, options: { encoding?: string; envelope?: string }, catalog = builtIn) {
  const told = { function: name, ebcdic: options.encoding === "cp1047" ? "cp1047" : "cp037" } as const;
  for (const [sample, { bytes, records, details }] of Object.entries(samplesOf(name, options, catalog))) {
    const file = readRecordFile(bufferSource(bytes), catalog, told);
    expect([...decodedRecords(file, catalog)], `${name} ${sample}`).toEqual(records);
    expect(file.problems, `${name} ${sample}`).toEqual([]);
    expect(JSON.stringify(details), `${name} ${sample}`).not.toContain('"raw"');
  }
}

describe("an output file's samples", () => {
  test("show every layout and every listed code, for every function", () => {
    let codes = 0;
    for (const { name, layouts } of builtIn.inDirection("output")) {
      const samples = samplesOf(name);
      for (const layout of layouts) {
        expect(
          samples.layouts.records.map((record) => record.layout),
          name,
        ).toContain(layout.name);
        const records = samples.codes?.records.filter(
          ({ role, layout: own }) => role === "detail" && own === layout.name,
        );
        for (const field of layout.fields.filter(({ codes }) => codes)) {
          const path = field.path ?? [field.name];
          const shown = records.map(({ fields }) => String(path.reduce((value, key) => value?.[key], fields) ?? ""));
          const plain = (code: string) => (field.type === "text" ? code : code.replace(/^0+(?=\d)/, ""));
          if (field.group?.index) continue;
          const listed = Object.keys(field.codes ?? {}).map(plain);
          const missing = listed.filter((code) => !shown.map(plain).includes(code));
          expect(missing, `${name} ${layout.name}.${field.name}`).toEqual([]);
          codes += listed.length;
        }
      }
    }
    expect(codes).toBeGreaterThan(559);
  });

  test("are read as their JSON says, for every function", () => {
    for (const { name } of builtIn.inDirection("output")) {
      expectToBeReadAsTheirJson(name, { encoding: "cp1047" });
    }
  });

  test("have the edges in the columns of the guide", () => {
    const samples = samplesOf("CMOADJ");
    const column = (name: string, position: number, length: number) =>
      linesOf(samples[name].bytes)
        .slice(1, -1)
        .map((line) => at(line, position, length));
    expect(column("largest", 31, 13)).toEqual(["999999999999I"]);
    expect(column("smallest", 31, 13)).toEqual(["000000000000A"]);
    expect(column("zero", 31, 13)).toEqual(["000000000000{"]);
    expect(column("negative", 31, 13)).toEqual(["999999999999R", "000000000000J"]);
    expect(column("signs", 43, 1).sort().join("")).toBe("ABCDEFGHIJKLMNOPQR{}");
    expect(column("leap-day", 23, 8)).toEqual(["20280229", "20000229", "20281231"]);
    expect(column("full-text", 156, 18)).toEqual(["ABCDEFGHIJKLMNOPQR"]);
    expect(column("blank-text", 156, 18)).toEqual([" ".repeat(18)]);
    for (const character of `"',[]^|!`) expect(column("awkward-text", 156, 18).join("")).toContain(character);
    expect(new Set(column("signs", 1, 8))).toEqual(new Set(["00002001"]));
    expect(linesOf(samples.empty.bytes).map((line) => at(line, 1, 3) + at(line, 48, 8))).toEqual([
      "HDR00000000",
      "TLR00000000",
    ]);
  });

  test("leave out an edge that the function has no field for", () => {
    expect(Object.keys(samplesOf("ICMERR"))).not.toContain("negative");
  });

  test("follow from the seed", () => {
    const [first, again, other] = [7, 7, 8].map((seed) => samplesOf("CMOADJ", { seed }).layouts.bytes);
    expect([first.equals(again), first.equals(other)]).toEqual([true, false]);
  });
});

describe("the samples of a user's own function", () => {
  const BARE = { envelope: "none", encoding: "cp037", framing: "rdw" };

  test("have the bytes of each kind of number at its edges", () => {
    const samples = samplesOf("RICH", BARE, loadCatalog(richFunctions()));
    const hex = (name: string, from: number, to: number) =>
      samples[name].bytes.subarray(3 + from, 4 + to).toString("hex");
    expect(hex("largest", 2, 21)).toBe("7fff fe 999f 99999c c9f9f9 f9f9f94e f9f9f9 f9f9".replaceAll(" ", ""));
    expect(samples.largest.details[0]).toMatchObject({ byte: 254, packed: "999.99", hundreds: 99_900, tiny: "0.0099" });
    expect(samples.smallest.details[0]).toMatchObject({ separate: "0.1", hundreds: 100, tiny: "0.0001" });
    expect([hex("negative", 2, 3), hex("negative", 7, 16)]).toEqual(["8000", "99999dd9f9f9f9f9f960"]);
    expect(hex("leap-day", 22, 30)).toBe("f2f8f0f6f00280229c");
    expect([hex("no-value", 4, 4), hex("no-value", 31, 32)]).toEqual(["ff", "ffff"]);
    expect(samples["no-value"].details[0]).toMatchObject({ byte: null, note: null });
  });

  test("show each form and each length of list, and put edges inside them", () => {
    const samples = samplesOf("RICH", BARE, loadCatalog(richFunctions()));
    const values = (name: string, pick: (detail) => unknown) =>
      [...new Set(samples[name].details.flatMap((detail) => pick(detail) ?? []))].sort();
    const fees = (detail) => detail.legs?.flatMap((leg) => leg.fees) ?? [];
    expect(values("layouts", ({ kind }) => kind)).toEqual(["M", "N"]);
    expect(values("layouts", ({ form }) => form)).toEqual(["A", "B", "C"]);
    expect(values("layouts", ({ legs }) => legs?.length)).toEqual([0, 1, 3]);
    expect(values("layouts", ({ legs }) => legs?.[0]?.fees.length)).toEqual([0, 1, 2]);
    expect(samples.layouts.records.map(({ length }) => length ?? 40)).toEqual(expect.arrayContaining([7, 18, 32, 40]));
    expect(values("codes", ({ side }) => side)).toEqual(["D", "K"]);
    expect(values("codes", (detail) => fees(detail).map(({ reason }) => reason))).toEqual(["1", "2"]);
    expect(values("negative", ({ amount }) => amount)).toEqual([-1, -99_999]);
    expect(values("largest", (detail) => fees(detail).map(({ fee }) => fee))).toEqual(["99.99"]);
    expect(values("full-text", ({ words }) => words)).toEqual(["ABCD"]);
  });

  test.for([
    { envelope: "cf2", encoding: "ascii", framing: "lf" },
    { envelope: "ccf", encoding: "cp037", framing: "fixed" },
    { envelope: "ftp", encoding: "cp1047", framing: "vb" },
  ])("are read as their JSON says in $envelope, $encoding and $framing", (form) => {
    expectToBeReadAsTheirJson("RICH", form, loadCatalog(richFunctions()));
    expectToBeReadAsTheirJson("END", form, loadCatalog(oddFunctions()));
  });
});

describe("an input function's samples", () => {
  test.for([
    ["RTP5", 234],
    ["POR5", 73],
    ["AMO5", 100],
    ["MMU5", 895],
  ] as const)("of %s have each verdict and each error", ([name, length]) => {
    const files = Object.values(samplesOf(name)).map(({ bytes }) => linesOf(bytes));
    const firsts = (type: string) => files.map(([first]) => first).filter((first) => at(first, 3, 6) === type);
    const areas = files.flatMap((lines) => lines.slice(1).map((line) => at(line, length + 1, 40)));
    expect(new Set(firsts("CCFSUM").map((line) => at(line, 105, 1)))).toEqual(new Set(" XPTE"));
    expect(firsts("CF2ERR").map((line) => at(line, 51, 3))).toEqual(builtIn.transmissionErrors.map(({ code }) => code));
    const codes = builtIn.errorsOf(builtIn.named(name)).map(({ code }) => code.padEnd(40));
    expect(areas).toEqual(expect.arrayContaining([...codes, expect.stringMatching(/^\w{40}$/)]));
  });

  test("have a CCFSUM that adds up", () => {
    const [summary, ...rejects] = linesOf(samplesOf("RTP5")["ccfsum-x"].bytes);
    expect([at(summary, 27, 7), at(summary, 34, 7), rejects.length]).toEqual(["0000003", "0000001", 1]);
    expect(Number(at(summary, 54, 13))).toBe(Number(at(rejects[0], 68, 9)));
    expect(at(rejects[0], 1, 8) + at(rejects[0], 19, 8)).toBe("?PRTPDTL00002001");
  });
});

describe("ccfsim samples", () => {
  test("writes readings that encode turns back into the files", async () => {
    const { status, stderr, cwd } = await shell(`
      ccfsim samples apibal --out a/b --encoding cp037
      ccfsim encode a/b/codes.json | cmp - a/b/codes.dat`);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(readdirSync(join(cwd, "a/b"))).toEqual(expect.arrayContaining(["empty.dat", "no-value.json"]));
    const { file } = JSON.parse(readFileSync(join(cwd, "a/b/codes.json"), "utf8"));
    expect(file).toMatchObject({ format: 1, function: "APIBAL", envelope: "ndm", encoding: "cp037", framing: "fixed" });
  });

  test.for([
    ["RTP5 --out o --envelope cf2", "--envelope is for output files"],
    ["APIBAL --out o --envelope cf2", "APIBAL comes only in the ndm"],
    ["CMOADJ --out o --signon nobody", "--signon must be an ID"],
    ["CMOADJ --out taken/o", "Cannot make the folder taken/o"],
  ])("refuses %s, and writes nothing", async ([args, cause]) => {
    const { status, stderr, cwd } = await shell(`ccfsim samples ${args}`, { taken: "" });
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(cause) });
    expect(readdirSync(cwd).sort()).toEqual(["examples", "taken"]);
  });
});
