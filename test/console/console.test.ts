import { readFileSync } from "node:fs";
import axe from "axe-core";
import { describe, expect, test } from "vitest";
import { lastEntry, NOW, position, post } from "../support/host.js";
import { serve } from "../support/programs.js";
import { at, ebcdic, fixed, lines, transmission } from "../support/records.js";
import { exchange, sftpTo } from "../support/sftp.js";
import { CONTRA, TARGET, tender } from "../support/tenders.js";
import { flawsOf } from "./accessibility.js";
import { drop, field, follow, marks, press, see, sharedBrowser, startExercise } from "./browser.js";
import { addEvents, addTraffic, example, SCENES } from "./scenes.js";

const PATIENTLY = { timeout: 30_000 };

const open = sharedBrowser();
const demo = (...args: string[]) => serve(["--now", NOW, ...args]);

describe("the console in Chromium", { timeout: 300_000 }, () => {
  test("a faulty upload appears, is marked, is corrected in Compose, and the timeline follows the clock", async (t) => {
    const host = await demo();
    const page = await open(t, host, "journal");
    await see(page, "Nothing has happened yet");
    let loads = 0;
    page.on("load", () => loads++);

    const faulty = tender("VH", 700, { 29: "99", 77: "0000000X0" });
    await exchange(await sftpTo(host), lines(transmission([tender("VH", 100), faulty])), "RTP5", "morning.txt");
    await follow(page, "1 detail accepted, 1 record rejected.");
    await see(page, "Request record 3");
    expect(await marks(page)).toEqual([
      ["29–31", "99 "],
      ["77–85", "0000000X0"],
    ]);
    // The mark must also stand where the ruler says: 28 characters into its line.
    const [mark, line] = [page.locator(".raw mark").first(), page.locator(".raw .bytes").first()];
    const [markBox, lineBox] = [await mark.boundingBox(), await line.boundingBox()];
    expect((markBox.x - lineBox.x) / (markBox.width / 3)).toBeCloseTo(28, 0);
    expect(await page.getByRole("list", { name: "Errors" }).innerText()).toMatch(/GACA 9AAE.*Fix:.*DABK 9AAF.*Fix:/s);
    await page.locator("#Reply-2[data-current]").waitFor();

    await press(page, "Correct in Compose");
    await press(page, "Activity");
    await page.keyboard.press("5");
    expect(await field(page, "Activity").inputValue()).toBe("52");
    expect(await field(page, "Conditional quantity").inputValue()).toBe("0000000X0");
    await field(page, "Raw text for Conditional quantity").uncheck();
    await field(page, "Conditional quantity").fill("none");
    await press(page, "Send 1 record");
    await see(page, /Nothing was sent. Record 1, Conditional quantity: .none. is not a whole number/);
    await field(page, "Conditional quantity").fill("0");
    await press(page, "Send 1 record");
    await see(page, "1 detail accepted.");
    expect(await position(host, CONTRA)).toBe(800);

    await follow(page, "Today");
    const row = page.getByRole("row", { name: /^ATOP II/ });
    await row.getByText("Open until 11:00").waitFor();
    const lineAt = () => row.locator(".now").evaluate((now) => Number.parseFloat(now.style.left));
    expect(await lineAt()).toBeCloseTo((10.5 / 24) * 100);
    await see(page, "Next cutoff: ATOP II, 11:00");
    await press(page, "Next cutoff");
    await row.getByText("Closed at 11:00").waitFor();
    expect(await lineAt()).toBeCloseTo((11 / 24) * 100);
    expect(await row.locator(".window.past").count()).toBe(1);
    expect(await page.locator(".clock time").innerText()).toBe("11:00:00");
    await press(page, "Next business day");
    await see(page, "Wednesday, March 11, 2026");
    await field(page, "Date").fill("2026-04-03");
    await field(page, "Eastern time").fill("9:00");
    await press(page, "Move the clock");
    await see(page, "Good Friday: the exchange is closed");
    await press(page, "Run");
    await see(page, /09:00:0[1-9]|09:0\d:[1-5]\d/);
    expect(loads).toBe(0);
  });

  // With SCREENSHOTS set to a folder, the tour also leaves a picture of every view.
  // In a sandbox, so that a request which leaves its path fails the test too.
  test("no view has an accessibility violation or overflows 1024 pixels, in either theme", async (t) => {
    const { url } = await demo();
    const host = await (await fetch(`${url}/api/sandboxes`, { method: "POST", body: '{"ownPorts": true}' })).json();
    await addTraffic(host);
    await addEvents(host);
    const page = await open(t, host);
    const found: string[] = [];
    for (const [name, show] of Object.entries(SCENES)) {
      await show(page);
      found.push(...(await flawsOf(page, name)));
    }
    expect(found).toEqual([]);
  });

  test("markup stays text, a dropped file is inspected, and one that cannot be read says why", async (t) => {
    const host = await demo();
    const markup = "<img src=x onerror=alert(1)>";
    const records = transmission([tender("VH", 1, { 148: "N", 155: markup })]);
    await exchange(await sftpTo(host), lines(records), "RTP5", markup);
    const page = await open(t, host, "inspector/1");
    await page.getByRole("heading", { name: markup }).waitFor();
    await page.getByRole("cell", { name: markup }).waitFor();
    expect(await page.locator("main img").count()).toBe(0);

    await drop(page, "<b>bold.dat", ebcdic(fixed(records, 234)));
    await see(page, "<b>bold.dat");
    await see(page, /RTP5.*cp037 · fixed/);
    await press(page, "Hex");
    await expect.poll(() => page.locator(".digits .failing").allTextContents(), PATIENTLY).toEqual(["D5 "]);
    await page.getByRole("listbox").press("Home");
    await page.getByRole("cell", { name: "******" }).waitFor();

    await drop(page, "tenders.xlsx", Buffer.from("PK\x03\x04 and so on"));
    await see(page, "This is a zip archive");
    await drop(page, "cut.dat", fixed(records, 234).subarray(0, 600));
    await see(page, /Record 3.*the file stops 132 bytes into/);
  });

  test("100,000 records are shown a page at a time, by keyboard, with jumps to the rejects", async (t) => {
    const host = await demo();
    // Test records see each other's effects, so the position must bear them all.
    const held = { participant: "2001", cusip: TARGET, quantity: 100_000 };
    await fetch(`${host.url}/api/state/positions`, { method: "POST", body: JSON.stringify(held) });
    const details = new Array(100_000).fill(tender("VH", 1, { 2: "T" }));
    for (const index of [40_000, 99_990]) details[index] = tender("VH", 1, { 2: "T", 29: "99" });
    await post(host, lines(transmission(details)));
    const page = await open(t, host, "inspector/1");
    await see(page, "Request record 40,002");
    const request = page.getByRole("region", { name: "Request" });
    await request.getByRole("button", { name: "Next reject" }).press("Enter");
    await see(page, "Request record 99,992");
    await page.locator("#Reply-3[data-current]").waitFor();
    for (const [key, record] of [
      ["End", "100,002"],
      ["PageUp", "99,952"],
      ["ArrowDown", "99,953"],
    ]) {
      await request.getByRole("listbox").press(key);
      await see(page, `Request record ${record}`);
    }
    expect(await request.getByRole("option").count()).toBe(50);
  });

  test("it asks for the token, downloads with it, and reconnects to a host that went away", async (t) => {
    const host = await demo("--token", "sesame");
    const page = await open(t, host, "files");
    await field(page, "Token").fill("barley");
    await press(page, "Connect");
    await see(page, "did not accept that token");
    await page.evaluate(axe.source);
    expect((await page.evaluate(() => window.axe.run())).violations).toEqual([]);
    await field(page, "Token").fill("sesame");
    await page.keyboard.press("Enter");
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download ELPA as sent")]);
    const file = readFileSync(await download.path(), "latin1");
    expect([at(file, 1, 3), at(file, 8, 4)]).toEqual(["HDR", "ELPA"]);

    await follow(page, "Journal");
    await see(page, "Sent ELPA");
    await host.stop();
    await see(page, "The host is not answering");
    await demo("--token", "sesame", "--http-port", String(host.ports.http));
    await see(page, "Nothing has happened yet");
    expect(await page.getByText("The host is not answering").count()).toBe(0);
  });

  test("faults are switched on and off, state is browsed and reset, and the theme is kept", async (t) => {
    const host = await demo();
    const faults = async () => (await (await fetch(`${host.url}/api/faults`)).json()).map(({ effect }) => effect);
    const page = await open(t, host, "faults");
    await press(page, "Add the fault");
    await page.getByRole("switch", { checked: true }).click();
    await page.getByRole("switch", { checked: false }).waitFor();
    expect(await faults()).toEqual([]);
    await post(host, example("rtp5-clean.txt"));
    await page.getByRole("switch").press("Space");
    await page.getByRole("switch", { checked: true }).waitFor();
    expect(await faults()).toEqual([{ cf2err: "110" }]);

    await follow(page, "State");
    await follow(page, "Signons");
    await see(page, "G0000123");
    expect(await page.content()).not.toContain("ALDER1");
    await follow(page, "Instructions");
    await see(page, "V0000000000001");
    await press(page, "Reset the host…");
    await press(page, "Reset");
    await see(page, "There are none yet");

    const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
    const light = await background();
    await press(page, "Switch between light and dark");
    await page.reload();
    await see(page, "There are none yet");
    expect(await background()).not.toBe(light);
  });

  test("Compose builds mixed layouts and repeating groups from nothing, and the journal filters", async (t) => {
    const host = await demo();
    await post(host, example("rtp5-clean.txt"));
    const page = await open(t, host, "compose");
    await field(page, "Function").selectOption("MMU5");
    await field(page, "Signon").first().selectOption("00002002");
    await field(page, "CUSIP").fill("99000CBA2");
    await press(page, "Add commodities");
    await press(page, "Add to commodities");
    await field(page, "Commodities 2 name").fill("BARLEY");
    await press(page, "Send 2 records");
    await see(page, "Open in the inspector");
    const [, header, goods] = (await (await fetch(`${host.url}/api/journal/2/request`)).text()).split("\n");
    expect([at(header, 19, 23), at(goods, 19, 22), at(goods, 104, 7)]).toEqual([
      "00002002HDR0099000CBA20",
      "00002002QC0099000CBA20",
      "BARLEY ",
    ]);

    await follow(page, "Journal");
    const functions = () => page.locator(".journal td:nth-child(4)").allTextContents();
    await expect.poll(functions, PATIENTLY).toEqual(["MMU5", "RTP5"]);
    await field(page, "Outcome").selectOption("accepted");
    await expect.poll(functions, PATIENTLY).toEqual(["RTP5"]);
    await field(page, "Search").fill("no such words");
    await see(page, "No entry matches");
  });

  test("a dropped connection does not make Compose apply a tender twice", async (t) => {
    const host = await demo();
    await post(host, lines(transmission([tender("VH", 10, { 148: "N" })])));
    const fault = { times: 1, effect: { drop: "after-commit" } };
    await fetch(`${host.url}/api/faults`, { method: "POST", body: JSON.stringify(fault) });
    const page = await open(t, host, "inspector/1");
    await press(page, "Correct in Compose");
    await field(page, "Acknowledgment").selectOption("A");
    await press(page, "Send 1 record");
    await see(page, /CF2ERR 111|The host did not answer/);
    expect(await position(host, CONTRA)).toBe(10);
  });

  test("exercises are solved in the console alone", async (t) => {
    const host = await demo();
    const page = await open(t, host, "exercises");

    await startExercise(page, "Fix a bankers' acceptance");
    await follow(page, "Files");
    await follow(page, "MDH mailbox");
    await see(page, "Fix:");
    await follow(page, "Journal");
    await follow(page, /rejected/);
    await press(page, "Correct in Compose");
    await field(page, "Tenor days").fill("90");
    await field(page, "Warehouse date").fill("2026-02-27");
    await press(page, "Send 3 records");
    await see(page, "Solved.");
    expect(await lastEntry(host)).toMatchObject({ function: "MMU5", outcome: "accepted" });

    await startExercise(page, "Recover a missed file");
    await follow(page, "Files");
    await field(page, "File").selectOption("CMOADJ");
    await field(page, "Cut on").selectOption("2026-03-10");
    await field(page, "As").selectOption("SPEC1");
    await press(page, "Reload");
    await follow(page, "SPEC1");
    await press(page, "Download SPEC1 as sent");
    await see(page, "Solved.");
    await see(page, "A reload comes under a SPECx name");

    await press(page, "Start again…");
    await press(page, "Start again");
    await see(page, "not met");
    await press(page, "Leave…");
    await press(page, "Leave");
    await follow(page, "State");
    await see(page, "99000F108");
  });
});
