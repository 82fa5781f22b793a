import { expect, test } from "vitest";
import { functionPages } from "../../scripts/docs/function-pages.js";
import { loadSchedules } from "../../src/calendar/load-schedules.js";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { testHost } from "../support/host.js";
import { fixed, header, lines, psw, rdw, record, trailer } from "../support/records.js";

const catalog = loadCatalog();
const pages = new Map(functionPages(catalog, loadSchedules(catalog.functions)));

test.each(Object.entries({ RTP5: 234, POR5: 73, AMO5: 100, MMU5: 895 }))(
  "the page of %s gives the columns at which its replies have their error areas",
  async (name, length) => {
    const page = pages.get(`${name}.md`) ?? "";
    const host = await testHost();
    const records = [psw({ activity: name }), record(length, header("NOSUCH")), trailer(9)];
    const width = Math.max(length, 81);
    const files = [lines(records), fixed(records, width), rdw(records.map((text) => Buffer.from(text)))];
    for (const [i, file] of files.entries()) {
      await host.reset();
      const reply = (await host.transmit(name, file)).bytes.toString("latin1");
      const step = reply.length / 3;
      const firstColumn = (row: string) => Number(page.split(`| ${row} |`)[1].match(/\d+(?=-)/g)?.[i === 2 ? 1 : 0]);
      const areas = ["A detail", "The trailer"].map((row, n) => reply.substr((n + 1) * step + firstColumn(row) - 2, 9));
      expect(areas).toEqual(Array(2).fill(expect.stringMatching(/^ [A-Z]{4}9[A-Z\d]{3}$/)));
    }
  },
);
