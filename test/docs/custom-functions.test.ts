import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codeBlock } from "../support/docs.js";
import { NOW, scratchFolder, send, testHost } from "../support/host.js";
import { ROOT } from "../support/programs.js";
import { at, header, lines, linesOf, psw, readReply, record, trailer, transmission } from "../support/records.js";
import { exchange, sftpTo } from "../support/sftp.js";
import { tender } from "../support/tenders.js";

function folderWith(files: Record<string, string>) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

const fromDocs = {
  "fees.yaml": codeBlock("docs/custom-functions.md", "FEEDUE"),
  "pledges.yaml": codeBlock("docs/custom-functions.md", "PLG5"),
};

test("the page shows the files of examples/functions", () => {
  for (const [name, text] of Object.entries(fromDocs))
    expect(readFileSync(join(ROOT, "examples/functions", name), "utf8")).toBe(text);
});

test("the made-up output file is collected over SFTP, each signon getting its own rows", async () => {
  const host = await testHost({ scenario: undefined, now: NOW, functions: folderWith(fromDocs) });
  const client = await sftpTo(host, { username: "2003", password: "CEDAR1" });
  const [first, ...rest] = linesOf(await client.get("/out/FEEDUE"));
  expect(at(first, 1, 19) + at(first, 44, 12)).toBe("HDR2003FEEDUEFEEDUE004400000001");
  expect(rest.slice(0, -1)).toEqual([
    record(80, header("FEEDUE", "00002003"), { 1: "*", 27: "99000D103", 36: "00000037N" }),
  ]);
});

test("the made-up input function edits, totals and answers over SFTP", async () => {
  const client = await sftpTo(await testHost({ functions: folderWith(fromDocs) }));
  const pledge = (body: string) => record(45, header("PLEDGE"), { 27: body });
  const file = [
    psw({ activity: "PLG5" }),
    pledge("99000A109000000100L"),
    pledge("99000A108000000020X"),
    trailer(2, 120),
  ];
  const reply = readReply(await exchange(client, lines(file), "PLG5"), 45);
  expect(reply).toMatchObject({ code: "X", valid: 2, invalid: 1, areas: ["GAAA9AA1EZZZ9AAE"] });
  expect(at(reply.first, 41, 26)).toBe("00000000001000000000000020");
});

test("a copy of our file keeps our rules, unless it lacks what they need or stands alone", async () => {
  const ours = readFileSync(join(ROOT, "functions/rtp.yaml"), "utf8");
  const areasWith = async (text: string) => {
    const host = await testHost({ functions: folderWith({ "mine.yaml": text }) });
    return (await send(host, transmission([tender("VH", 60_000, { 29: "55" }), tender("VH", 60_000)]))).areas;
  };
  expect(await areasWith(ours.replace('"52": Tender', '"55": New, "52": Tender'))).toEqual(["GACD9ABB", "CAAY9ACA"]);
  expect(await areasWith(ours.replace("mdhName:", "standalone: true\n    mdhName:"))).toEqual(["GACA9AAE"]);
  await expect(areasWith(ours.replace("name: oddLot,", "name: smallLot,"))).rejects.toThrow(
    /mine.yaml:\d+: .*lacks text tender.oddLot/,
  );
});
