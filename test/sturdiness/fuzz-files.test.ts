import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { parseInstant } from "../../src/calendar/eastern.js";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { Host } from "../../src/host/host.js";
import { decodeFile, encodeTransmission, InputError } from "../../src/index.js";
import { bufferSource } from "../../src/records/bytes/byte-source.js";
import { decodeRecord } from "../../src/records/record-codec.js";
import { checkUserFile } from "../../src/tools/check-user-file.js";
import { copybook } from "../../src/tools/copybook.js";
import { openDecoded } from "../../src/tools/encode-decoded.js";
import { findLayouts } from "../../src/tools/find-layouts.js";
import { importCopybook } from "../../src/tools/import/import-copybook.js";
import { codeBlock } from "../support/docs.js";
import { NOW, post, SCENARIO, scratchFolder, testHost } from "../support/host.js";
import { demoHost, fileBytes } from "../support/output.js";
import { ROOT } from "../support/programs.js";
import { RandomCopybook } from "../tools/random-copybook.js";
import { damagedBytes, damagedValues, fuzz } from "./mutations.js";
import { call, tenders } from "./requests.js";
import { TIMEOUT } from "./size.js";

const read = (...path: string[]) => readFileSync(join(ROOT, ...path), "utf8");
const readAll = (folder: string) => readdirSync(join(ROOT, folder)).map((name) => read(folder, name));
const damagedDocuments = (texts: string[]) =>
  fc.oneof(damagedBytes(texts), { arbitrary: damagedValues(texts.map((text) => parse(text))), weight: 3 });

async function recordFiles() {
  const host = await demoHost();
  await host.scenario.replace({ ...(await host.scenario.export()), generate: { perDay: 2 } });
  const files = ["rtp5", "por5", "amo5", "mmu5"].map((name) => Buffer.from(read("examples", `${name}-faulty.txt`)));
  files.push(await post(host, files[0]), await post(host, tenders(1), "POR5"));
  const forms = ["", "envelope=ccf&encoding=cp037&framing=rdw", "envelope=ftp&framing=fixed", "tape=ccf", "tape=cf2"];
  for (const name of ["ELPA", "DTFLGD", "MMIECU", "IPOCLD"]) {
    for (const form of forms) files.push(await fileBytes(host, name, form));
  }
  return files;
}

test("a damaged record file is decoded or refused", TIMEOUT, async () => {
  await fuzz(damagedBytes(await recordFiles()), 400, (bytes) => decodeFile(bytes));
});

test("a damaged record file is shown by the inspector, or refused", TIMEOUT, async () => {
  const host = await testHost();
  await fuzz(damagedBytes(await recordFiles()), 60, async (bytes) => {
    const { status, json } = await call(host, "POST /api/inspections", bytes);
    if (status === 400) throw new InputError(json.detail);
    expect(status, json.detail).toBe(200);
    expect((await call(host, `GET /api/inspections/${json.id}/records`)).status).toBe(200);
  });
});

test("the damaged JSON of a decoded file is encoded or refused", TIMEOUT, async () => {
  const decoded = (await recordFiles()).map((bytes) => {
    const { file, records } = decodeFile(bytes);
    return JSON.stringify({ file, records: records.slice(0, 3) }, (_, value) =>
      typeof value === "bigint" ? `${value}` : value,
    );
  });
  await fuzz(damagedDocuments(decoded), 300, (bytes) => [
    ...(openDecoded(bufferSource(bytes), loadCatalog(), "file")?.bytes({ password: "ALDER1" }) ?? []),
  ]);
});

test("damaged rows in CSV or JSON are checked and encoded, or refused", TIMEOUT, async () => {
  const [catalog, csv] = [loadCatalog(), read("examples", "tenders.csv")];
  const rows = decodeFile(tenders(2)).records.flatMap(({ role, fields }) => (role === "detail" ? [fields] : []));
  const spreadsheets = [csv, csv.replaceAll(",", ";"), Buffer.from(`\ufeff${csv.replaceAll(",", "\t")}`, "utf16le")];
  const json = JSON.stringify(rows, (_, value) => (typeof value === "bigint" ? `${value}` : value));
  await fuzz(fc.oneof(damagedBytes([...spreadsheets, tenders(2)]), damagedDocuments([json])), 300, async (bytes) => {
    await checkUserFile(bufferSource(bytes), { definition: catalog.named("RTP5"), catalog, now: parseInstant(NOW) });
    encodeTransmission("RTP5", bytes, { signon: "2001", password: "ALDER1", transmissionId: 1 });
  });
});

test("a damaged copybook is refused with its line, or gives a layout that reads a record", TIMEOUT, async () => {
  const drawn = [1, 2, 3, 4].map((seed) => new RandomCopybook(seed * 104_729, "B"));
  const books = [
    ...drawn.flatMap((book) => [book.fixed(), book.free()]),
    copybook(findLayouts(loadCatalog(), "APIBAL")),
  ];
  const words = fc.constantFrom(...drawn.flatMap((book) => book.free().split(/\s+/)));
  const reworded = fc
    .tuple(fc.constantFrom(...drawn), fc.nat(), fc.array(words, { maxLength: 2 }))
    .map(([book, at, others]) => {
      const own = book.entries.join(" \n").split(" ");
      return Buffer.from(own.toSpliced(at % own.length, 1, ...others).join(" "));
    });
  await fuzz(fc.oneof(damagedBytes(books), reworded), 300, (bytes) => {
    try {
      const { catalog } = importCopybook(bufferSource(bytes), { name: "BOOK", file: "book.cpy" });
      for (const layout of catalog.named("BOOK").layouts) decodeRecord("1".repeat(layout.length), layout);
    } catch (error) {
      expect((error as Error).message).not.toContain("function file");
      throw error;
    }
  });
});

test("a damaged scenario is refused, or gives a host that can cut its files", TIMEOUT, async () => {
  const host = await testHost();
  const demo = read("scenarios", "demo.yaml").replace("perDay: 25", "perDay: 1");
  const samples = [demo, demo, demo, codeBlock("docs/output.md", "STSWTO"), ...readAll("scenarios/exercises")];
  await fuzz(damagedDocuments(samples), 60, async (bytes) => {
    // A large perDay is valid, and only slow.
    if (/perDay"?: ?"?\d{3}/.test(bytes.toString())) return;
    await host.scenario.replace(bytes);
    await host.clock.advance({ businessDays: 1 });
    await host.files.list({ signon: "2001" });
  });
});

test("an ID that is a mapping with a key named toString is a mistake like any other", async () => {
  const { json } = await call(await testHost(), "PUT /api/scenario", "signons: [{ id: { toString: 1 }, password: A }]");
  expect(json).toMatchObject({ status: 400, problems: [{ path: "signons[0].id" }] });
});

test.each([
  [
    "functions",
    () => [
      ...readAll("examples/functions"),
      read("functions", "elpa.yaml"),
      read("functions", "por.yaml"),
      read("functions", "apibal.yaml"),
    ],
  ],
  [
    "schedules",
    () => [...readAll("schedules"), codeBlock("docs/output.md", "mourning"), codeBlock("docs/serve.md", "mourning")],
  ],
])("a damaged file of %s is refused, or gives a host that works", TIMEOUT, async (option, samples) => {
  const folder = scratchFolder();
  await fuzz(damagedDocuments(samples()), 80, async (bytes) => {
    writeFileSync(join(folder, "mine.yaml"), bytes);
    const host = await Host.open({ scenario: SCENARIO, [option]: folder });
    try {
      await host.clock.advance({ businessDays: 1 });
      await host.files.list("http", "2001");
      for (const { name } of host.core.catalog.inDirection("input")) {
        const file = Buffer.from(tenders(1).toString().replace("RTP5", name));
        (await host.transmissions.submit(host.transmissions.begin("http", name), bufferSource(file))).reply.release();
      }
    } finally {
      await host.stop();
    }
  });
});
