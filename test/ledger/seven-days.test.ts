import { expect, test } from "vitest";
import { testHost } from "../support/host.js";
import { ACTIVITY_FILES, LENGTHS, PACKED_LENGTHS } from "../support/output.js";
import { at } from "../support/records.js";
import { sftpTo } from "../support/sftp.js";
import { ACORN, activityOf, balanceOf, EVENTS, HAZEL, hex, MAPLE, signed } from "./files.js";

const DAYS = ["03-10", "03-11", "03-12", "03-13", "03-16", "03-17", "03-18"];

/** Collects over SFTP every file that opens from the start to the morning after the seventh day, by name and day. */
async function collect() {
  const host = await testHost({ scenario: EVENTS });
  const client = await sftpTo(host, { username: "G0000123", password: "GROUP1" });
  const files: Record<string, Record<string, string[]>> = {};
  while (host.clock.read().now < "2026-03-19T08") {
    for (const { name, date } of (await host.files.list({ signon: "G123" })).files) {
      files[name] ??= {};
      if (files[name][date.slice(5)]) continue;
      const text = ((await client.get(`/out/${name}`)) as Buffer).toString("latin1");
      const width = PACKED_LENGTHS[name] ?? Math.max(80, LENGTHS[name]) + 1;
      const records = text.match(new RegExp(`.{${width}}`, "gs"));
      files[name][date.slice(5)] = name.startsWith("IVR") ? records.slice(1) : records.slice(1, -1);
    }
    await host.clock.advance({ by: "PT4H" });
  }
  return files;
}

test("each event of the example is in the right files on the right days", async () => {
  const files = await collect();
  /** The days on which a file has records, with what `read` makes of each. */
  const shown = (name: string, read: (record: string) => string) =>
    Object.fromEntries(
      Object.entries(files[name]).flatMap(([day, all]) => (all.length > 0 ? [[day, all.map(read)]] : [])),
    );
  const on = (days: string[], ...records: string[]) => Object.fromEntries(days.map((day) => [day, records]));
  const number = (record: string, position: number, length: number) => Number(at(record, position, length));

  expect(
    shown("STDEPI", (r) => `${number(r, 65, 11)} $${number(r, 76, 13) / 100} ${at(r, 89, 4)} ${at(r, 105, 20).trim()}`),
  ).toEqual({
    ...on(["03-11", "03-12"], "700 $14980 RI/T SENT TO AGENT", "80 $1712 LI/T SENT TO AGENT"),
    "03-13": ["80 $1712 LPDR STOCK POWER MISSING"],
  });
  expect(shown("DTFLGD", (r) => `${at(r, 1, 18)} ${at(r, 19, 4)} ${at(r, 41, 40).trim()}`)).toEqual({
    "03-11": [`000020010${ACORN} DEP2 03102600000008000000`],
    "03-16": [`000020013${ACORN} DEP2 031026031326STOCK POWER MISSING`],
  });
  expect(shown("STSWTO", (r) => `${at(r, 1, 19)} ${at(r, 31, 3)} ${number(r, 47, 13)}`)).toEqual({
    "03-12": [`2001${ACORN}031226 WT1 250`],
  });

  const fast = (day: string, cusip: string) =>
    files.OFASBL[day]
      .filter((r) => at(r, 1, 4) === "2004" && at(r, 7, 9) === cusip)
      .map((r) => (at(r, 17, 1) === "1" ? [29, 42, 55, 68] : [47, 60]).map((position) => number(r, position, 13)));
  expect(fast("03-12", ACORN)).toEqual([[900_000, 0, 0, 900_000]]);
  expect(fast("03-13", ACORN)).toEqual([
    [900_000, 250, 700, 900_450],
    [0, 700],
    [250, 0],
  ]);
  expect(fast("03-16", ACORN)).toEqual([[900_450, 0, 0, 900_450]]);
  const [[opening]] = fast("03-10", MAPLE);
  expect(fast("03-19", MAPLE)).toEqual([
    [opening, 100_000, 0, opening - 100_000],
    [100_000, 0],
  ]);

  expect(shown("RAPPFR", (r) => `${at(r, 19, 28)} ${at(r, 51, 9)} ${at(r, 71, 72)}`)).toEqual(
    on(
      DAYS.slice(1, 6),
      `000020020000200400002002  PC ${MAPLE} 03/18/202600000400000000001.010000000000.0200000000010000000000103000.00`,
    ),
  );
  expect(shown("RDCERT", (r) => `${at(r, 27, 11)}${at(r, 40, 9)} ${at(r, 126, 51)}`)).toEqual({
    "03-10": [`0000200176 ${MAPLE} 03102026R000000002040000025000000000500001003182026`],
  });
  expect(shown("RAMPOS", (r) => `${at(r, 30, 9)} ${at(r, 60, 11)} ${number(r, 106, 13)}`)).toEqual(
    on(DAYS, `${MAPLE} 76 20260318 25000`),
  );
  expect(shown("DIREDA", (r) => at(r, 19, 57))).toEqual(
    on(DAYS.slice(0, 5), `000020022026031720260317FW00${HAZEL}02026031706020260311`),
  );

  // The factor fell by 0.005 on 1,000,000, and a month's interest of 4.5% on those 5,000 is 18.75.
  const sides = { "03-10": ["00002001 -500000 -1875 -501875 00002003", "00002003 500000 1875 501875 00002001"] };
  const side = (r: string) =>
    `${at(r, 1, 8)} ${signed(r, 31, 13)} ${signed(r, 44, 13)} ${signed(r, 57, 15)} ${at(r, 94, 8)}`;
  expect([shown("CMOAD1", side), shown("CMOADJ", side)]).toEqual([sides, sides]);

  const ivors = (r: string) =>
    `${at(r, 19, 8)}${at(r, 404, 1)} ${at(r, 148, 16)} ${at(r, 257, 2)} ${number(r, 294, 13)}`;
  const told = { "03-10": ["00002003S 2026031020260311 RC 148050", "00002004T 2026031020260311 RC 148050"] };
  expect(["IVRDAY", "IVRDA2", "IVRDA3", "IVREOD"].map((name) => shown(name, ivors))).toEqual([{}, told, told, told]);

  expect(
    shown("IPOCLD", (r) => `${at(r, 27, 13)} ${at(r, 56, 6)} ${[98, 118, 138].map((n) => signed(r, n, 13))}`),
  ).toEqual(on([...DAYS, "03-19"], `I00${HAZEL}0 C-7731 500,380,120`));
  expect(shown("IDMSTR", (r) => `${at(r, 1, 10)} ${at(r, 30, 40).trim()}`)).toEqual({
    "03-11": ["0200071234 BIRCH BANK CUSTODY"],
  });
  expect(shown("TAREST", (r) => `${at(r, 27, 18)} ${at(r, 221, 2)} ${at(r, 300, 10)}`)).toEqual(
    on(["03-09", ...DAYS], "00002004DOGWOOD TR NY 2125550142"),
  );

  const activity = ACTIVITY_FILES.flatMap((name) =>
    Object.entries(files[name]).flatMap(([day, records]) =>
      records.map((r) => {
        const { holding, status, type, quantity, isAdjustment } = activityOf(r);
        const money = `$${number(r, 558, 10)}.${at(r, 556, 2)}`;
        return `${day} ${at(r, 1, 1)}${status} ${holding} ${type} ${quantity} ${money} ${at(r, 59, 4)}${isAdjustment ? "reversal" : ""}`.trim();
      }),
    ),
  );
  expect(activity.sort()).toEqual([
    "03-10 CM 2001 99000A109 030 700 $0.00",
    "03-10 CM 2001 99000A109 030 80 $0.00",
    "03-10 CM 2001 99000A109 080 -250 $0.00",
    "03-11 CM 2001 99000F108 220 -150 $1480.50",
    "03-11 HM 2001 99000A109 026 -5000 $107000.00 2003",
    "03-11 HM 2003 99000A109 026 5000 $107000.00 2001",
    "03-13 CM 2001 99000A109 030 -80 $0.00     reversal",
    "03-16 CM 2001 99000A109 026 400 $0.00 4444",
    "03-16 CM 2001 99000A992 026 -400 $0.00 4444",
    "03-16 CM 2001 99000A992 097 -600 $13500.00",
    "03-16 CM 2001 99000D103 095 300 $0.00",
    "03-17 CM 2003 99000D103 032 100 $0.00",
    "03-18 CM 2001 99000HAB0 220 -75000 $77250.00",
    "03-18 CM 2003 99000HAB0 220 -25000 $25750.00",
  ]);
  const bought = files.DTFMTM["03-16"].find((r) => at(r, 417, 3) === "097");
  // Account 10, subtract, type 97; no cents, and 13,500 dollars.
  expect([hex(bought, 53, 5), hex(bought, 79, 8)]).toEqual(["010c2c097c", "000c00000013500c"]);
  expect(hex(files.DTFMTM["03-18"][0], 56, 2)).toBe("ffff");

  expect(
    files.APIBAL["03-18"].map(
      (r) => `${balanceOf(r).holding} ${balanceOf(r).quantity} ${at(r, 33, 4)} ${at(r, 41, 6)}`,
    ),
  ).toEqual([
    "2001 99000A109 45850 0101 260316",
    "2001 99000D103 300 0101 260316",
    "2001 99000F108 250 0101 260311",
    "2001 99000HAB0 225000 0107 260318",
    "2003 99000A109 5000 0101 260311",
    "2003 99000D103 2100 0101 260317",
    "2003 99000HAB0 75000 0107 260318",
  ]);
  expect([hex(files.APIBAL["03-18"][0], 10, 9), hex(files.APIBAL["03-18"][0], 30, 3)]).toEqual([
    `0a${"00".repeat(8)}`,
    "02001c",
  ]);
});
