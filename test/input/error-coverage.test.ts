import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { type RunningHost, startHost } from "../../src/index.js";
import { send, testHost } from "../support/host.js";
import { overwrite, psw, trailer, transmission } from "../support/records.js";
import { amo } from "./error-cases/amo.js";
import type { ErrorTable } from "./error-cases/case.js";
import { mmu } from "./error-cases/mmu.js";
import { por } from "./error-cases/por.js";
import { rtp } from "./error-cases/rtp.js";

const TABLES = [rtp, por, amo, mmu];
const provokedBy = (table: ErrorTable) => new Set(table.cases.map(([code]) => code));

describe.each(TABLES)("$function", (table) => {
  let host: RunningHost;
  beforeAll(async () => {
    host = await startHost({ scenario: table.scenario });
  });
  afterAll(() => host.stop());

  test.each(table.cases.map(([code, records, more = {}]) => ({ code, records: [records].flat(), ...more })))(
    "a real record gets $code",
    async ({ code, records, area = code, now, reject = records.length - 1 }) => {
      await host.reset({ now });
      const file = transmission(records, { ...table.login, activity: table.function });
      const reply = await send(host, file, table.function, table.recordLength);
      expect(area).toContain(code);
      expect(reply.rejects.filter((text) => text.startsWith(`?${records[reject].slice(1)}`)).at(-1)).toBe(
        `?${records[reject].slice(1)}${area}`.padEnd(Math.max(table.recordLength, 81) + 40),
      );
    },
  );

  test("every pair in its guide is provoked above, or else is fault-only with a reason", () => {
    const { errors } = loadCatalog().named(table.function);
    const provoked = provokedBy(table);
    expect(errors).toHaveLength(table.pairsInGuide);
    expect(errors.filter((error) => provoked.has(error.code) === Boolean(error.faultOnly))).toEqual([]);
  });
});

test("real records provoke at least 175 of the guides' 211 pairs", () => {
  const provoked = TABLES.flatMap((table) =>
    loadCatalog()
      .named(table.function)
      .errors.map((error) => provokedBy(table).has(error.code)),
  );
  expect(provoked).toHaveLength(211);
  expect(provoked.filter(Boolean).length).toBeGreaterThanOrEqual(175);
});

test("every pair that the functions share is provoked too", async () => {
  const provoked = new Set(TABLES.flatMap((table) => [...provokedBy(table)]));
  const host = await testHost();
  const file = [psw(), overwrite(trailer(0), 27, "NONE")];
  for (const area of (await send(host, file)).areas) provoked.add(area);
  expect(loadCatalog().commonErrors.filter((error) => !provoked.has(error.code))).toEqual([]);
});

test("every input function has a table, and every error has a cause and a fix", () => {
  const inputs = loadCatalog().inDirection("input");
  expect(inputs.map(({ name }) => name).sort()).toEqual(TABLES.map((table) => table.function).sort());
  expect(loadCatalog().allErrors.filter(({ text, fix }) => !text || !fix)).toEqual([]);
});
