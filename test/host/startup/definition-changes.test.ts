import { expect, test } from "vitest";
import { SCENARIO, scratchFolder, testHost } from "../../support/host.js";
import { TARGET } from "../../support/tenders.js";
import { folderWith, loggedHost } from "./support.js";

const fees = (decimals: number, rows = '[{ fee: "12.50" }]', name = "FEEDUE") =>
  folderWith({
    "fees.yaml": `
functions:
  - { name: ${name}, direction: output, title: Fees, standalone: true, window: { opens: "07:00", closes: "next 06:00" }, rows: ${rows} }
layouts:
  - { name: fee, length: 9, fields: [{ at: 1, length: 9, name: fee, type: number, decimals: ${decimals} }] }`,
  });
const holidayOn = (date: string) =>
  folderWith({ "h.yaml": `holidays: [{ name: Mourning, class: all-closed, on: ${date} }]` });
const signon = "2001";
const feeFile = async (host, name = "FEEDUE") => String(await host.files.bytes(name, { signon, envelope: "none" }));

/** A data folder that a host has been started on, used and stopped. */
async function usedFolder(options, use = async (_host) => {}) {
  const data = scratchFolder();
  const host = await testHost({ data, ...options });
  await use(host);
  await host.stop();
  return data;
}

test("a produced file and its reload keep their amount when the field's decimals change, and say so once", async () => {
  const data = await usedFolder({ functions: fees(2) }, async (host) => {
    await host.reset();
    expect(await feeFile(host)).toBe("000001250\n");
    await host.files.reload({ function: "FEEDUE", date: "T", as: "SPEC1", signon });
  });
  const { host, warnings } = await loggedHost({ data, functions: fees(4) });
  expect([await feeFile(host), await feeFile(host, "SPEC1")]).toEqual(["000125000\n", "000125000\n"]);
  expect(warnings).toEqual([expect.stringContaining("was last used: the function FEEDUE.")]);
  await host.stop();
  expect((await loggedHost({ data, functions: fees(4) })).warnings).toEqual([]);
});

test("the reload of a function that is gone ends, by name", async () => {
  const data = await usedFolder({ functions: fees(2) }, (host) =>
    host.files.reload({ function: "FEEDUE", date: "T", as: "SPEC1", signon }),
  );
  const { host, warnings } = await loggedHost({ data });
  expect(warnings).toContain("The reload of FEEDUE of 2026-03-10 has ended, as there is no such file now.");
  await expect(feeFile(host, "SPEC1")).rejects.toThrow("No file is reloaded as SPEC1");
});

const withRow = { ...SCENARIO, records: { FEEDUE: [{ fee: "1.25" }] } };

test("a scenario's row that no longer fits refuses the start, and the folder stays as it was", async () => {
  const data = await usedFolder({ functions: fees(2, "[]"), scenario: withRow });
  await expect(testHost({ data, functions: fees(0, "[]"), scenario: undefined })).rejects.toThrow(
    /change to the function FEEDUE.*records.FEEDUE.0..fee: "1.25"/s,
  );
  expect((await loggedHost({ data, functions: fees(2, "[]"), scenario: withRow })).warnings).toEqual([]);
});

test("a holiday on the day of a scenario's rows refuses the start", async () => {
  const options = { functions: fees(2), scenario: withRow };
  const data = await usedFolder(options);
  await expect(testHost({ ...options, data, schedules: holidayOn("2026-03-11") })).rejects.toThrow(
    /the holiday Mourning.*has rows for 2026-03-11, when no FEEDUE is cut now/s,
  );
});

test("a holiday on the day of a future event refuses the start, and one on another day does not", async () => {
  const deposits = [{ reference: "D1", participant: 2001, cusip: TARGET, quantity: 5, date: "2026-03-12" }];
  const data = await usedFolder({ scenario: { ...SCENARIO, deposits } });
  await expect(testHost({ data, schedules: holidayOn("2026-03-12") })).rejects.toThrow(
    "deposits.D1.date: DTC is closed on 2026-03-12, which is Mourning",
  );
  const { host } = await loggedHost({ data, schedules: holidayOn("2026-03-11"), now: "2026-03-13T10:00" });
  expect(await host.state.list("positions")).toMatchObject([{ quantity: 50_005 }]);
});

test("work that a new holiday moves is done on its new day", async () => {
  const mmi = { issue: "525", issued: "2026-03-02", maturity: "2026-03-12" };
  const securities = [{ cusip: TARGET, payingAgent: 2002, mmi }];
  const data = await usedFolder({ scenario: { ...SCENARIO, securities, offers: [] } });
  const { host } = await loggedHost({ data, schedules: holidayOn("2026-03-12"), now: "2026-03-16T10:00" });
  expect(await host.state.list("mmiBalances")).toMatchObject([{ date: "2026-03-13" }]);
});

test("mailboxes that hold records of a layout that has changed refuse the start", async () => {
  const data = await usedFolder({ functions: fees(2, undefined, "RAPPFR") }, async (host) => {
    expect(await host.mailbox(signon)).not.toEqual([]);
  });
  await expect(testHost({ data, functions: fees(4, undefined, "RAPPFR") })).rejects.toThrow(
    /mailbox.00002001: holds RAPPFR records of 2026-03-10/,
  );
});
