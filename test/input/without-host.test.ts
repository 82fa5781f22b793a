import { expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { checkFile } from "../../src/input/check-file.js";
import { bufferSource } from "../../src/records/bytes/byte-source.js";
import { draft, update } from "../support/acceptances.js";
import { confirmation } from "../support/balances.js";
import { lastEntry, NOW, post, testHost } from "../support/host.js";
import { inquiry } from "../support/inquiries.js";
import { AGENT_SCENARIO } from "../support/money-market.js";
import { lines, overwrite, transmission } from "../support/records.js";
import { CONTRA, TARGET, tender } from "../support/tenders.js";

const scenario = {
  ...AGENT_SCENARIO,
  offers: [...AGENT_SCENARIO.offers, { target: TARGET, contra: CONTRA, sequence: 2, conditions: ["either"] }],
};
const placed = (errors: { record?: number; field?: string; fieldCode: string; errorCode: string }[]) =>
  errors.map(({ record, field, fieldCode, errorCode }) => `${fieldCode}${errorCode} ${record} ${field}`);

test.each([
  ["RTP5", "GAAA9ADO", [tender("VH", 100, { 42: "8" })]],
  ["RTP5", "GAAA9ADN", [tender("VH", 100, { 57: "3" })]],
  ["RTP5", "GACD9ABB", [tender("VH", 100, { 49: TARGET })]],
  ["RTP5", "EAB1IABQ", [tender("VH", 100, { 44: "002", 149: "X" })]],
  ["POR5", "HAAK9AAA", [confirmation("20260309", " ME")]],
  ["POR5", "HAAK9AAA", [confirmation("20260309", "me")]],
  ["AMO5", "GAAA9AA1", [overwrite(inquiry("20260309", TARGET), 37, "8")]],
  ["MMU5", "GAAA9ABB", update(draft()).map((text) => text.replace("99000CBA2", "99000CBA3"))],
  ["MMU5", "CAGW9AAE", update(draft(), draft())],
  ["MMU5", "CAGW9AAE", update(draft(), draft(1, "D"), draft(1, "M"))],
  ["MMU5", "AAAV9AAE", update()],
])("%s gets %s with no host, just as from one (%#)", async (activity, code, records) => {
  const login = ["POR5", "MMU5"].includes(activity) ? { signon: "2002", password: "BIRCH1" } : { signon: "2001" };
  const file = lines(transmission(records, { ...login, activity }));
  const catalog = loadCatalog();
  const { errors } = await checkFile(bufferSource(file), {
    definition: catalog.named(activity),
    catalog,
    now: Date.parse(NOW),
  });
  expect(placed(errors).join()).toContain(code);

  const host = await testHost({ scenario });
  await post(host, file, `${activity}?signon=${login.signon}`);
  expect(placed(errors)).toEqual(placed((await lastEntry(host)).errors));
});
