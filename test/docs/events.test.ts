import { expect, test } from "vitest";
import { codeBlock, onPorts } from "../support/docs.js";
import { testHost } from "../support/host.js";
import { demoHost } from "../support/output.js";
import { needsPrograms, run } from "../support/programs.js";

test("the page's commands have a deposit rejected", async (context) => {
  needsPrograms(context, "curl");
  const host = await demoHost();
  const { bytes } = await run("sh", ["-ec", onPorts(codeBlock("docs/events.md", "curl"), host.ports)]);
  expect(bytes.toString()).toMatch(/^.*99000A109.*\b700\b.*PDR.*STOCK POWER MISSING/m);
  expect(bytes.toString()).toMatch(/{"postings":.*"quantity":700,.*"quantity":-700,/);
});

test("the page's offer takes 600 shares and returns 400", async () => {
  const host = await testHost({ scenario: Buffer.from(codeBlock("docs/events.md", "payment:")) });
  await host.clock.advance({ businessDays: 2 });
  expect(await host.state.list("instructions")).toMatchObject([{ status: "paid", taken: 600 }]);
  expect(await host.state.list("positions", { cusip: "99000A109" })).toMatchObject([{ quantity: 400 }]);
});
