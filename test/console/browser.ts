import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, expect, onTestFinished, type TestContext } from "vitest";
import { needsPrograms, pathOf } from "../support/programs.js";

const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

/** Gives a way to open pages in one Chromium. A test fails if its page throws, breaks the policy or leaves the host. */
export function sharedBrowser() {
  let browser: Promise<Browser> | undefined;
  afterAll(async () => (await browser)?.close());

  return async function open(test: TestContext, host: { url: string }, path = "", options: BrowserContextOptions = {}) {
    needsPrograms(test, "chromium");
    browser ??= chromium.launch({ executablePath: pathOf("chromium"), args: QUIET });
    // A zone far from New York shows up any time that the browser converts.
    const settings = { viewport: { width: 1024, height: 768 }, timezoneId: "Asia/Tokyo", ...options };
    const context = await (await browser).newContext(settings);
    const page = await context.newPage();
    const mishaps: string[] = [];
    page.on("pageerror", (error) => mishaps.push(String(error.stack)));
    page.on("console", (message) => /Content Security|Trusted/.test(message.text()) && mishaps.push(message.text()));
    page.on("request", (request) => request.url().includes(host.url) || mishaps.push(`requested ${request.url()}`));
    onTestFinished(async () => {
      await context.close();
      expect(mishaps).toEqual([]);
    });
    await page.goto(`${host.url}/#/${path}`);
    return page;
  };
}

export const press = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true }).click();
export const follow = (page: Page, name: string | RegExp) =>
  page.getByRole("link", { name, exact: true }).first().click();
export const see = (page: Page, text: string | RegExp) =>
  page.getByText(text).filter({ visible: true }).first().waitFor();
export const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });

/** The marked bytes of the record in view, by their columns. */
export const marks = (page: Page) =>
  page.locator(".raw mark").evaluateAll((all) => all.map((mark) => [mark.dataset.columns, mark.textContent]));

export async function drop(page: Page, name: string, bytes: Buffer) {
  await page.getByRole("heading", { level: 1 }).waitFor();
  await page.evaluate(
    ([fileName, numbers]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(numbers)], fileName));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, [...bytes]] as const,
  );
}

export async function startExercise(page: Page, title: string) {
  await follow(page, "Exercises");
  await press(page, `Start: ${title}`);
  await press(page, "Start");
  await page.getByRole("heading", { name: `${title} under way` }).waitFor();
}
