import { expect, test } from "vitest";
import { NOW, testHost } from "../../support/host.js";
import { at } from "../../support/records.js";
import { details } from "./state-files.js";

test("the demo starts with rows in every file that follows state", async () => {
  const host = await testHost({ scenario: undefined, now: NOW });
  for (const name of ["DTFRDI", "DRIMAS", "ELPA", "ICMFLD", "ICMERR", "MMIECM", "RAMPOS"]) {
    expect(await details(host, name), name).not.toEqual([]);
  }
  expect((await details(host, "MMIECU")).map((row) => at(row, 27, 1))).toEqual(["D", "A"]);
  expect((await details(host, "AIMBIN", "G123")).map((row) => at(row, 60, 1)).join("")).toBe("FFFNF");
});
