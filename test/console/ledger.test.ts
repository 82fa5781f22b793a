import { describe, expect, test } from "vitest";
import { NOW, position } from "../support/host.js";
import { serve } from "../support/programs.js";
import { CONTRA, TARGET } from "../support/tenders.js";
import { drop, field, follow, press, see, sharedBrowser } from "./browser.js";
import { example } from "./scenes.js";

const open = sharedBrowser();
const demo = () => serve(["--now", NOW]);
const read = async (host, path: string) => (await fetch(`${host.url}/api/${path}`)).json();
const mistakeAt = (page, name: string) =>
  field(page, name)
    .and(page.locator("[aria-invalid=true]"))
    .evaluate((control) => document.getElementById(control.getAttribute("aria-describedby")).textContent);

describe("events and the ledger in Chromium", { timeout: 300_000 }, () => {
  test("a deposit is made and rejected in its form, and followed to a file that has closed", async (t) => {
    const host = await demo();
    const page = await open(t, host, "events/deposits?new=true");
    await field(page, "Reference").fill("<b>MINE");
    await field(page, "Participant").selectOption({ label: "ALDER SEC (00002001)" });
    await field(page, "CUSIP").selectOption({ label: `ACORN CORP COM (${TARGET})` });
    await field(page, "Quantity").fill("4,000");
    await field(page, "Rejected").fill("3/14/2026");
    await press(page, "Add the deposit");
    expect(await mistakeAt(page, "Rejected")).toBe("DTC is closed on 2026-03-14, which is a Saturday");
    await field(page, "Rejected").fill("");
    await press(page, "Add the deposit");
    await see(page, "Saved.");
    expect(await position(host, TARGET)).toBe(54_000);

    await field(page, "Quantity").fill("5");
    await field(page, "Rejected").fill("T+1");
    await press(page, "Save the changes");
    expect(await mistakeAt(page, "Quantity")).toMatch(/^Quantity cannot change/);
    await field(page, "Quantity").fill("4000");
    await press(page, "Save the changes");
    await see(page, "Saved.");

    await follow(page, "Today");
    for (const day of ["Wednesday", "Thursday"]) {
      await press(page, "Next business day");
      await see(page, `${day}, March`);
    }
    expect((await read(host, "clock")).now).toBe("2026-03-12T09:00:00-04:00");
    await follow(page, "Journal");
    await follow(page, /^Deposit <b>MINE is rejected/);
    await follow(page, "The security's story");
    await follow(page, /^STDEPI.*Mar 11$/);
    await see(page, "1 record about");
    expect(await page.getByRole("region", { name: "The file" }).innerText()).toMatch(
      /99000A109.*PDR.*4,000.*ACORN CORP COM/s,
    );

    await follow(page, "A participant's statement");
    await field(page, "Day").selectOption("2026-03-11");
    await page.getByRole("row", { name: /ACORN CORP COM 54,000 −4,000 50,000$/ }).waitFor();
    await page
      .getByRole("row", { name: /Deposit reversed <b>MINE/ })
      .getByRole("link", { name: /^DTFMTM/ })
      .click();
    await see(page, "1 record about");
  });

  test("a tender is sent once, from the picker or a CSV, and its offer is paid early or cancelled", async (t) => {
    const host = await demo();
    const page = await open(t, host, "compose");
    await field(page, "Offer").selectOption(`52 ${TARGET} 1 ${CONTRA}`);
    await field(page, "Function type").selectOption("VH");
    await field(page, "Transaction type").selectOption("V");
    await field(page, "Quantity").fill("4,000");
    await field(page, "Contact name").fill("DESK");
    await field(page, "Contact phone").fill("2125550100");
    await field(page, "Acknowledgment").selectOption("A");
    await press(page, "Send 1 record");
    await see(page, "1 detail accepted.");
    await press(page, "Send again…");
    await press(page, "Go back");
    expect(await position(host, CONTRA)).toBe(4000);

    await follow(page, "State");
    await follow(page, "Offers");
    await page.setViewportSize({ width: 1440, height: 860 });
    await press(page, "Cancel offer 2 for 99000F108");
    await press(page, "Cancel the offer");
    await see(page, "cancelled Tue, Mar 10");
    const table = page.getByRole("region", { name: "Offers" });
    expect(await table.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    await press(page, "Pay offer 1 for 99000D103");
    await field(page, "Price").fill("21");
    await press(page, "Pay");
    await see(page, "pays Wed, Apr 1");
    await press(page, `Pay offer 1 for ${TARGET}`);
    await page.getByLabel("Close the offer now").check();
    await field(page, "Price").fill("22.50");
    await field(page, "Proration").fill("60");
    await press(page, "Pay");
    await see(page, "paid Tue, Mar 10");
    expect([await position(host, TARGET), await position(host, CONTRA)]).toEqual([47_600, 0]);

    await fetch(`${host.url}/api/reset`, { method: "POST" });
    await drop(page, "tenders.csv", example("tenders.csv"));
    await press(page, "Open in Compose");
    await press(page, "Send 3 records");
    await see(page, "3 details accepted.");
  });

  test("in a sandbox, only a download collects a file, and a dropped one is checked before it is sent", async (t) => {
    const server = await demo();
    const made = await fetch(`${server.url}/api/sandboxes`, { method: "POST", body: '{"name": "ann"}' });
    // The page may ask for nothing outside this address.
    const host = { url: server.url + new URL((await made.json()).url, server.url).pathname };
    const kinds = async () => (await read(host, "journal")).entries.map(({ kind }) => kind);
    const page = await open(t, host, "files/DTFLGD");
    await see(page, "Inspect the bytes");
    await fetch(`${host.url}/api/reset`, { method: "POST" });
    await press(page, "Inspect the bytes");
    await see(page, "Record 1");
    await drop(page, "faulty.txt", example("rtp5-faulty.txt"));
    await press(page, "Check against the host");
    await see(page, "1 record would be rejected");
    expect(await kinds()).toEqual([]);

    await press(page, "Send it…");
    await press(page, "Send");
    await see(page, "2 details accepted, 1 record rejected.");
    await follow(page, "Today");
    await see(page, `sftp -P ${server.ports.sftp} 00002001+ann@127.0.0.1`);
    await page.getByRole("link", { name: /^DTFLGD, / }).click();
    await Promise.all([page.waitForEvent("download"), press(page, "Download DTFLGD as CSV")]);
    expect(await kinds()).toEqual(["transmission", "download"]);
  });
});
