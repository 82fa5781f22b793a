import supertest from "supertest";
import { expect, test } from "vitest";
import { send, testHost } from "../../support/host.js";
import { transmission } from "../../support/records.js";
import { tender } from "../../support/tenders.js";

test("metrics count what the journal saw, also across a reset", async () => {
  const host = await testHost();
  for (let i = 0; i < 2; i++) {
    await send(host, transmission([tender(), tender("VH", 0)]));
    await host.reset();
  }
  const { text } = await supertest(host.url)
    .get("/metrics")
    .expect("content-type", /^text\/plain/);
  expect(text).toContain('ccfsim_events_total{door="http",kind="transmission",outcome="partial",function="RTP5"} 2\n');
  expect(text).toContain("ccfsim_clock_seconds 1773153000\n");
});

test("the API docs come from the host, need no token, and open no way round it", async () => {
  const api = supertest((await testHost({ token: "sesame" })).url);
  const { text } = await api
    .get("/docs")
    .expect(200)
    .expect("content-security-policy", /default-src 'self'/);
  const scripts = [...text.matchAll(/<script src="([^"]+)"/g)].map((match) => match[1]);
  expect(scripts.length).toBeGreaterThan(0);
  for (const script of scripts) await api.get(script.replace(/^\./, "")).expect(200);
  expect((await api.get("/docs/json")).body.paths).toHaveProperty("/api/faults");
  await api.get("/metrics").expect(401);
});
