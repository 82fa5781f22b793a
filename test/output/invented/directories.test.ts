import { expect, test } from "vitest";
import { at } from "../../support/records.js";
import { DAYS, daily, PARTICIPANTS, recordsOf, seen } from "./files.js";

test("TAREST lists the scenario's agents first, and does not change from day to day", async () => {
  const [{ records }, next] = await daily("TAREST", DAYS.slice(0, 2));
  expect(next.records).toEqual(records);
  expect(records.slice(0, 2).map((record) => at(record, 27, 76))).toEqual([
    `00002002${"ALDER 1".padEnd(20)}${"ALDER 1".padEnd(48)}`,
    `50001207${"ALDER 3".padEnd(20)}${"ALDER 3".padEnd(48)}`,
  ]);
  expect(seen(records, 1, 26)).toEqual(["*PTAREST0101".padEnd(26)]);
  expect(seen(records, 27, 8)).toHaveLength(40);
  for (const record of records) {
    expect(at(record, 103, 207)).toMatch(/^\d.{95}[A-Z].{21}[A-Z]{2}\d{9}[A-Z].{47}[A-Z].{19}\d{3}55501\d\d$/);
  }
});

test("IDMSTR has two records for a user who trades at home and abroad, and every code turns up", async () => {
  const files = await daily("IDMSTR", DAYS.slice(0, 10));
  for (const { records } of files) {
    for (const record of records) {
      const sides = records.filter((other) => at(other, 3, 8) === at(record, 3, 8)).map((other) => at(other, 20, 1));
      expect(sides.join("")).toBe(["0", "1", "01"][Number(at(record, 19, 1))]);
      expect(at(record, 267, 2) === "US").toBe(at(record, 20, 1) === "0");
      const clears = at(record, 1, 2) <= "03";
      // An institution clears through an agent bank, whose ID has five digits.
      if (at(record, 1, 2) === "01") expect(at(record, 11, 8)).toMatch(/^000[1-9]\d{4}$/);
      else expect(clears ? PARTICIPANTS : ["00000000"]).toContain(at(record, 11, 8));
      expect(at(record, 74, 16).trim() !== "").toBe(clears);
      if (at(record, 70, 1) === "1") expect(at(record, 1, 2)).toBe("01");
    }
  }
  const all = recordsOf(files);
  expect(seen(all, 1, 2)).toEqual(["01", "02", "03", "04", "05", "06"]);
  const codes = [19, 20, 21, 70, 71, 72, 73].map((position) => seen(all, position, 1).join(""));
  expect(codes).toEqual(["012", "01", " NY", "012", "01", "012", "012"]);
});
