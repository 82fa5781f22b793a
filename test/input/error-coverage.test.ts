import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { type RunningHost, startHost } from "../../src/index.js";
import { send } from "../support/host.js";
import { transmission } from "../support/records.js";
import { rtp } from "./error-cases/rtp.js";

const TABLES = [rtp];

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
    const provoked = new Set(table.cases.map(([code]) => code));
    expect(errors).toHaveLength(table.pairsInGuide);
    expect(errors.filter((error) => provoked.has(error.code) === Boolean(error.faultOnly))).toEqual([]);
  });
});
