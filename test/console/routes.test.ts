import { expect, test } from "vitest";
import { codeBlock, onPorts } from "../support/docs.js";
import { lastEntry, NOW, position, post, testHost } from "../support/host.js";
import { dial } from "../support/mdh.js";
import { needsPrograms, run } from "../support/programs.js";
import { at, ebcdic, fixed, lines, linesOf, transmission } from "../support/records.js";
import { CONTRA, TARGET, tender } from "../support/tenders.js";
import { example } from "./scenes.js";

async function call(host: { url: string }, path: string, body?: object) {
  const sent = body && { method: "POST", body: Buffer.isBuffer(body) ? body : JSON.stringify(body) };
  const response = await fetch(`${host.url}/api/${path}`, sent);
  return { status: response.status, ...(await response.json()) };
}

async function inspect(host: { url: string }, file: Buffer, query = "") {
  const answer = await call(host, `inspections${query}`, file);
  return answer.id ? call(host, `inspections/${answer.id}/records`) : answer;
}

const places = ({ errors }) => errors.map((error) => `${error.fieldCode}${error.errorCode}@${error.position}`);
const BAD = tender("VH", 5, { 29: "99" });
const VALUES = {
  ...{ addressee: "00002001", functionType: "VH", activity: "52", target: TARGET, sequence: 1, contra: CONTRA },
  ...{ participant: "2001", transactionType: "V", quantity: 100 },
  ...{ contactName: "REORG DESK", contactPhone: "2125550100", acknowledgment: "A" },
};

test("the page is served without the token, under a policy that allows nothing from outside", async () => {
  const host = await testHost({ token: "sesame" });
  const page = await fetch(host.url);
  expect(page.headers.get("content-type")).toBe("text/html; charset=utf-8");
  expect(page.headers.get("content-security-policy")).toMatch(
    /^default-src 'none'; script-src 'self'; style-src 'self';/,
  );
  expect((await fetch(`${host.url}/console.js`)).headers.get("content-type")).toContain("text/javascript");
  expect((await call(host, "inspections", lines([BAD]))).status).toBe(401);
});

test("a request and its reply point at each other, with the password masked in text and hex", async () => {
  const host = await testHost();
  await post(host, ebcdic(fixed(transmission([tender(), BAD]), 234)));
  const request = await call(host, "journal/1/request/records");
  expect(request).toMatchObject({ function: "RTP5", encoding: "cp037", framing: "fixed", total: 4, rejected: 1 });
  expect(request.records.map(({ layout }) => layout)).toEqual(["icm.password", "tender", "tender", "icm.trailer"]);
  expect([at(request.records[0].text, 10, 6), at(request.records[0].hex, 19, 12)]).toEqual(["******", "5c".repeat(6)]);
  expect(request.records[2]).toMatchObject({ text: BAD, hex: ebcdic(BAD).toString("hex"), counterpart: 2 });
  const reply = await call(host, "journal/1/reply/records");
  expect(reply.records.map(places)).toEqual([[], ["GACA9AAE@29"]]);
  expect(reply.records[1].counterpart).toBe(3);
});

test("errors past the journal's first thousand stay with their records", async () => {
  const host = await testHost();
  const worse = tender("VH", 5, { 29: "99", 44: "X", 77: "X" });
  await post(host, lines(transmission(Array.from({ length: 1500 }, (_, i) => (i % 2 ? worse : tender("VH", 1))))));
  const { records } = await call(host, "journal/1/request/records?only=rejects&limit=1000");
  expect(records.map(({ number }) => number)).toEqual(Array.from({ length: 750 }, (_, i) => 3 + 2 * i));
  expect(new Set(records.map((record) => places(record).join()))).toEqual(
    new Set(["GACA9AAE@29,GABZ9AAF@44,DABK9AAF@77"]),
  );
  const page = await call(host, "journal/1/reply/records?from=751");
  expect(page).toMatchObject({ total: 751, previousReject: 750, records: [{ counterpart: 1501 }] });
});

test("a refusal is placed on its bytes, or on the file if it has no records, and a reset forgets both", async () => {
  const host = await testHost();
  await post(host, lines(transmission([`${tender()}OVER`])));
  await post(host, Buffer.alloc(0));
  expect((await call(host, "journal/1/request/records")).records.map(places)).toEqual([[], ["112@235"], []]);
  expect(await call(host, "journal/2/request/records")).toMatchObject({ total: 0, errors: [{ errorCode: "820" }] });
  await call(host, "reset", {});
  expect((await call(host, "journal/1/request/records")).status).toBe(404);
});

test("an MDH block is followed by the records that it carries", async () => {
  const host = await testHost();
  const line = await dial(host, { ebcdic: true });
  await line.logOn();
  await line.submit("RTP1", [tender(), BAD]);
  const { records } = await call(host, "journal/5/request/records");
  expect(records.map(({ layout }) => layout)).toEqual(["mdh.input", "tender", "tender"]);
  expect(records.map(places)).toEqual([[], [], ["GACA9AAE@29"]]);
});

test("an inspected file is told by its contents, and changes nothing", async () => {
  const host = await testHost();
  const file = lines(transmission([tender(), BAD]));
  for (const form of [file, Buffer.from(`\uFEFF${file}`, "utf16le"), Buffer.from(`\uFEFF${file}`)]) {
    const page = await inspect(host, form);
    expect(page.records.map(places)).toEqual([[], [], ["GACA9AAE@29"], []]);
    expect(JSON.stringify(page)).not.toContain("ALDER1");
  }
  expect([await lastEntry(host), await position(host, CONTRA)]).toEqual([undefined, 0]);

  expect((await inspect(host, await post(host, file))).records.map(places)).toEqual([[], ["GACA9AAE@235"]]);
  const elpa = async (query: string) =>
    Buffer.from(await (await fetch(`${host.url}/api/files/ELPA?signon=2001&${query}`)).arrayBuffer());
  expect(await inspect(host, await elpa("encoding=cp037&framing=rdw"))).toMatchObject({ function: "ELPA", total: 4 });
  expect((await inspect(host, (await elpa("")).subarray(0, -81))).problem).toContain("no trailer");
  const bare = await elpa("envelope=none");
  expect(await inspect(host, bare)).toMatchObject({
    function: null,
    total: 2,
    problem: expect.stringContaining("name the function"),
  });
  expect(await inspect(host, bare, "?function=elpa")).toMatchObject({ function: "ELPA", total: 2 });
  expect(await inspect(host, Buffer.alloc(0))).toMatchObject({ status: 400, detail: "The file is empty." });
  expect((await call(host, "inspections/gone/records")).status).toBe(404);
});

test("Compose writes the guide's bytes, takes free IDs, and sends raw text as it is", async () => {
  const host = await testHost();
  const compose = (values: object) => call(host, "compose/RTP5", { signon: "2001", records: [{ values }] });
  const answers = await Promise.all([compose(VALUES), compose(VALUES)]);
  expect(answers.map(({ summary }) => summary.transmissionId).sort()).toEqual([1, 2]);
  expect(await position(host, CONTRA)).toBe(200);
  const sent = linesOf(Buffer.from(await (await fetch(`${host.url}/api/journal/1/request`)).arrayBuffer()));
  expect(sent.slice(1)).toEqual(transmission([tender()]).slice(1));
  const { entry } = await compose({ ...VALUES, sequence: { raw: "1X" } });
  expect(entry.errors).toMatchObject([{ record: 2, value: "1X ", fieldCode: "GABZ", errorCode: "9AAF" }]);
});

test.for([
  [{ values: { quantty: 1 } }, /records\[0\]: tender has no field quantty.*quantity/],
  [{ values: { quantity: "1.5" } }, /records\[0\]\.values\.quantity: .1\.5. is not a whole number/],
  [{ values: { comments: ["a"] } }, /comments: .* is not a single value/],
  [{ layout: "tendr", values: {} }, /RTP5 has no layout .tendr.*tender/],
] as const)("Compose refuses %j and sends nothing", async ([record, message]) => {
  const host = await testHost();
  const answer = await call(host, "compose/RTP5", { signon: "2001", records: [record] });
  expect([answer.status, answer.detail]).toEqual([400, expect.stringMatching(message)]);
  expect(await lastEntry(host)).toBeUndefined();
});

test("inspected values compose to the same bytes, repeating groups and unreadable fields included", async () => {
  const host = await testHost();
  const odd = lines(transmission([tender("VH", 1, { 32: "99000A109   ", 68: " ".repeat(9), 109: "13452026" })]));
  for (const file of [example("mmu5-faulty.txt"), odd]) {
    const page = await inspect(host, file);
    const records = page.records.slice(1, -1).map(({ layout, values }) => ({ layout, values }));
    const preview = await call(host, `compose/${page.function}/preview`, { signon: "2001", records });
    expect(preview.records.map(({ text }) => text)).toEqual(linesOf(file).slice(1, -1));
  }
});

test("the examples of docs/console.md work", async (context) => {
  needsPrograms(context, "curl");
  const host = await testHost({ scenario: undefined, now: NOW });
  const output = async (marker: string) =>
    JSON.parse((await run("sh", ["-c", onPorts(codeBlock("docs/console.md", marker), host.ports)])).stdout);
  expect((await output("api/compose/")).entry.errors).toMatchObject([
    { field: "asOf", value: expect.stringMatching(/X/) },
  ]);
  expect(await output("api/inspections")).toMatchObject({ function: "MMU5", firstReject: 3 });
});
