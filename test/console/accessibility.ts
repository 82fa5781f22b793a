import { join } from "node:path";
import axe from "axe-core";
import type { Page } from "playwright-core";

const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

/** What is inaccessible in either theme, or overflows. With SCREENSHOTS set to a folder, it also saves pictures there. */
export async function flawsOf(page: Page, name: string) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const found: string[] = [];
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    // Only colours differ between the themes.
    const rules = { resultTypes: ["violations"], ...(colorScheme === "dark" && { runOnly: COLOUR_RULES }) };
    const { violations } = await page.evaluate((options) => window.axe.run(options), rules);
    found.push(...violations.map(({ id, nodes }) => `${name}, ${colorScheme}: ${id} at ${nodes[0].target}`));
    for (const width of process.env.SCREENSHOTS ? [1440, 1024] : []) {
      await page.setViewportSize({ width, height: 860 });
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}-${colorScheme}-${width}.png`) });
    }
  }
  const spills = (box: Element) => box.scrollWidth > box.clientWidth;
  for (const box of await page.locator("html, .card").all())
    if (await box.evaluate(spills)) found.push(`${name} overflows`);
  return found;
}
