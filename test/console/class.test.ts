import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { NOW, post, scratchFolder } from "../support/host.js";
import { serve } from "../support/programs.js";
import { sftpTo } from "../support/sftp.js";
import { flawsOf } from "./accessibility.js";
import { field, follow, press, see, sharedBrowser, startExercise } from "./browser.js";
import { example } from "./scenes.js";

const PATIENTLY = { timeout: 30_000 };
const MARKUP = "<img src=x> Cy";

const open = sharedBrowser();

async function correctTheReject(page: Page) {
  await follow(page, "Journal");
  await follow(page, /rejected/);
  await press(page, "Correct in Compose");
}

async function repairTheTender(page: Page) {
  await startExercise(page, "Repair a rejected tender");
  await correctTheReject(page);
  await field(page, "Acknowledgment").selectOption("A");
  await field(page, "Condition 1").selectOption("Y");
  await press(page, "Send 1 record");
  await see(page, "Solved.");
}

describe("training in Chromium", { timeout: 300_000 }, () => {
  test("three trainees work at once, the board follows, and their browsers find them after a restart", async (t) => {
    const flags = ["--now", NOW, "--token", "sesame", "--data", scratchFolder()];
    const server = await serve(flags);
    const trainer = await open(t, server, "class");
    await field(trainer, "Token").fill("sesame");
    await press(trainer, "Connect");
    await see(trainer, "No class is open");
    const flaws = await flawsOf(trainer, "no-class");
    await press(trainer, "Open a class");
    const link = await field(trainer, "Link to join").inputValue();
    let loads = 0;
    trainer.on("load", () => loads++);

    const trainees: Page[] = [];
    for (const name of ["Ann Ödegaard", "Ben", MARKUP]) {
      const page = await open(t, server, link.split("#/")[1]);
      await field(page, "Your name").fill(name);
      if (name === "Ben") flaws.push(...(await flawsOf(page, "join")));
      await press(page, "Join");
      await see(page, `Welcome, ${name}`);
      trainees.push(page);
    }
    const [ann, ben, cy] = trainees;
    for (const [page, warning] of [
      [trainer, "This affects everyone"],
      [ann, "Other trainees are not affected."],
    ] as const) {
      await follow(page, "Exercises");
      await press(page, "Start: Repair a rejected tender");
      await page.getByRole("dialog").getByText(warning).waitFor();
      await press(page, "Go back");
      await follow(page, "Class");
    }
    await see(ann, "Your SFTP logon");
    flaws.push(...(await flawsOf(ann, "place")));
    const [, port, username, password] = await ann.locator(".logon dd").allTextContents();
    await (await sftpTo({ ports: { sftp: Number(port) } }, { username, password })).end();

    await Promise.all([
      repairTheTender(ann),
      startExercise(ben, "Fix a bankers' acceptance").then(async () => {
        await press(ben, "Show a hint");
        await correctTheReject(ben);
        await press(ben, "Send 3 records");
      }),
      startExercise(cy, "Recover a missed file").then(async () => {
        await press(cy, "Start again…");
        await press(cy, "Start again");
      }),
    ]);
    const rows = trainer.locator(".board tbody");
    const cell = async (row: number, column: number) =>
      (await rows.nth(row).locator("td").nth(column).innerText()).replace(/\s+/g, " ");
    await expect.poll(() => cell(0, 0), PATIENTLY).toBe("solved 1 attempt 0 hints here now");
    await expect.poll(() => cell(1, 3), PATIENTLY).toMatch(/^0 of \d goals? 1 attempt 1 hint here now$/);
    await expect.poll(() => cell(2, 4), PATIENTLY).toMatch(/^0 of \d goals? 2 attempts 0 hints here now$/);
    await rows
      .nth(1)
      .getByText(/Latest reject: MMU5: .*rejected/)
      .waitFor();
    expect([await cell(1, 0), await trainer.locator(".reject").count()]).toEqual(["not begun", 1]);
    expect([await rows.nth(2).locator("th b").innerText(), await rows.locator("img").count()]).toEqual([MARKUP, 0]);
    expect(loads).toBe(0);
    flaws.push(...(await flawsOf(trainer, "board")));

    const [bens] = await Promise.all([trainer.context().waitForEvent("page"), follow(trainer, "Console of Ben")]);
    await see(bens, "The sandbox of Ben");
    expect(bens.url()).not.toContain("ticket");
    await bens.close();
    const [download] = await Promise.all([trainer.waitForEvent("download"), press(trainer, "Download CSV")]);
    expect(readFileSync(await download.path(), "utf8")).toContain(
      "Ann Ödegaard,repair-a-tender,Repair a rejected tender,solved",
    );

    await server.stop();
    await serve([...flags, "--http-port", String(server.ports.http)]);
    await ann.goto(link);
    await see(ann, "Welcome, Ann");
    await follow(ann, "Exercises");
    await see(ann, "You have solved 1 of");
    flaws.push(...(await flawsOf(ann, "solved-exercises")));

    await press(trainer, "Close the class…");
    await press(trainer, "Close");
    await see(ben, "its class was closed");
    flaws.push(...(await flawsOf(ben, "gone")));
    await ben.goto(link);
    await see(ben, "This link leads to no open class");
    expect(await cell(0, 0)).toBe("solved 1 attempt 0 hints");
    expect(flaws).toEqual([]);
  });

  test("someone who works alone sees what they have solved, also after leaving the exercise", async (t) => {
    const page = await open(t, await serve(), "exercises");
    await see(page, "You have solved 0 of");
    await repairTheTender(page);
    await press(page, "Leave…");
    await press(page, "Leave");
    await follow(page, "Exercises");
    await see(page, "You have solved 1 of");
    await page.getByRole("listitem").filter({ hasText: "Repair a rejected" }).getByText("solved").waitFor();
  });

  test("Coverage follows a sandbox's traffic, lists what is not met, and is cleared", async (t) => {
    const server = await serve(["--now", NOW]);
    const page = await open(t, server, "coverage");
    const percent = () => page.getByRole("row", { name: /^RTP5/ }).locator("td").first().innerText();
    await expect.poll(percent, PATIENTLY).toMatch(/^\s*0%/);
    await post(
      await (await fetch(`${server.url}/api/sandboxes`, { method: "POST" })).json(),
      example("rtp5-faulty.txt"),
    );
    await expect.poll(percent, PATIENTLY).toMatch(/[1-9]/);
    const flaws = await flawsOf(page, "coverage");
    await follow(page, "RTP5");
    await see(page, "Not met:");
    const { functions } = await (await fetch(`${server.url}/api/coverage?function=RTP5`)).json();
    expect(await page.locator(".not-met").nth(2).locator("li").allTextContents()).toEqual(functions[0].errors.notMet);
    expect([...flaws, ...(await flawsOf(page, "not-met"))]).toEqual([]);
    await press(page, "Clear…");
    await press(page, "Clear");
    await see(page, /^0%, 0 of/);
  });
});
