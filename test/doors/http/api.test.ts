import { connect } from "node:net";
import supertest from "supertest";
import { describe, expect, test } from "vitest";
import { NOW, position, send, testHost } from "../../support/host.js";
import { lines, transmission } from "../../support/records.js";
import { CONTRA, TARGET, tender } from "../../support/tenders.js";

async function start(options = {}) {
  const host = await testHost(options);
  return { host, api: supertest(host.url) };
}

test("a function is described with its window, its whole layout and its errors", async () => {
  const { api } = await start();
  const { body } = await api.get("/api/functions/RTP5").expect(200);
  expect(body).toMatchObject({
    direction: "input",
    recordLength: 234,
    open: true,
    opensAt: "2026-03-10T06:00:00-04:00",
    closesAt: "2026-03-10T16:00:00-04:00",
  });
  expect(body.layouts[0].fields.map((field) => field.position)).toEqual([
    1, 2, 3, 9, 11, 13, 19, 27, 29, 32, 44, 47, 59, 67, 68, 77, 86, 95, 109, 117, 118, 138, 148, 149, 150, 151, 152,
    153, 154, 155,
  ]);
  expect(body.errors).toContainEqual(expect.objectContaining({ fieldCode: "DABB", errorCode: "9ACL" }));
  expect((await api.get("/api/functions")).body).toContainEqual(body);
});

test("the clock moves forward and never back", async () => {
  const { api } = await start();
  await api.get("/api/clock").expect({ now: NOW, rate: 0 });
  await api
    .put("/api/clock")
    .send({ now: "2026-03-10T20:00:00Z" })
    .expect({ now: "2026-03-10T16:00:00-04:00", rate: 0 });
  await api.put("/api/clock").send({ now: NOW }).expect(409);
  expect((await api.post("/api/clock/advance").send({ businessDays: 4 })).body.now).toBe("2026-03-16T16:00:00-04:00");
  await api.put("/api/clock").send({ rate: 3600 });
  await expect.poll(async () => (await api.get("/health")).body.now > "2026-03-16T16:01").toBe(true);
});

test("a reset goes back to the scenario, with its dates counted from the new start", async () => {
  const { api, host } = await start();
  await send(host, transmission([tender()]));
  await api.post("/api/reset").send({ now: "2025-06-02T09:00" }).expect({ now: "2025-06-02T09:00:00-04:00", rate: 0 });
  expect([await position(host, TARGET), await host.journal.list()]).toEqual([50_000, []]);
  expect((await send(host, transmission([tender()]))).code).toBe(" ");
  await api.post("/api/reset").expect({ now: NOW, rate: 0 });
});

test("an exported scenario gives another host the same state", async () => {
  const [one, other] = [await start(), await start({ scenario: {} })];
  await send(one.host, transmission([tender(), tender("PH")]));
  const yaml = (await one.api.get("/api/scenario?format=yaml").buffer()).text;
  await other.api.put("/api/scenario").type("application/yaml").send(yaml).expect(200);
  expect((await other.api.get("/api/scenario")).body).toEqual((await one.api.get("/api/scenario")).body);
  expect(await position(other.host, CONTRA)).toBe(100);
});

test("rows are added, replaced and removed, all or none", async () => {
  const { api, host } = await start();
  const row = { participant: 2001, cusip: TARGET, quantity: 7 };
  const refused = await api
    .post("/api/state/positions")
    .send([row, { ...row, participant: "2009" }])
    .expect(400);
  expect([refused.body.detail, await position(host, TARGET)]).toEqual([
    expect.stringContaining("00002009 is not in participants"),
    50_000,
  ]);
  await api
    .post("/api/state/positions")
    .send(row)
    .expect([{ ...row, participant: "00002001" }]);
  await api.delete("/api/state/positions").expect(400);
  await api.delete(`/api/state/positions?cusip=${TARGET}`).expect(200);
  await api.get("/api/state/positions").expect([]);
});

test("a reply is decoded for a client that asks for JSON", async () => {
  const { api } = await start();
  const file = lines(transmission([tender(), tender("VH", 0)]));
  const { body } = await api
    .post("/api/transmissions/RTP5")
    .type("application/octet-stream")
    .accept("application/json")
    .send(file);
  expect(body).toMatchObject({
    summary: { validRecords: 2, invalidRecords: 1, validQuantity: 100, validDollars: "0.00", responseCode: "X" },
    rejects: [
      { fields: { quantity: 0 }, errors: [{ fieldCode: "DABB", errorCode: "9AAH", text: "The quantity is zero" }] },
    ],
    entry: { outcome: "partial", signon: "00002001" },
  });
});

test("the journal filters, and waits for what has not happened yet", async () => {
  const { api, host } = await start();
  const waiting = api
    .get("/api/journal?outcome=refused&signon=2001&function=RTP5&door=http&wait=30")
    .then((response) => response.body);
  for (let i = 0; i < 2; i++) await send(host, transmission([tender()]));
  expect((await waiting).entries).toMatchObject([{ id: 2, code: "111", at: NOW }]);
  await api.get("/api/journal?after=2&wait=0.01").expect({ entries: [] });
});

test("an upload that breaks off changes nothing", async () => {
  const { host } = await start();
  const file = lines(transmission([tender()]));
  const socket = connect(host.ports.http, "127.0.0.1").on("error", () => {});
  socket.end(
    `POST /api/transmissions/RTP5 HTTP/1.1\r\nHost: localhost\r\nContent-Length: ${file.length + 1}\r\n\r\n${file}`,
  );
  expect(await host.journal.waitFor()).toMatchObject({ door: "http", outcome: "aborted" });
  expect(await position(host, TARGET)).toBe(50_000);
});

test.each([
  ["get", "/api/functions/RPT5", undefined, 404, 'did you mean "RTP5"'],
  ["get", "/api/state/position", undefined, 404, 'did you mean "positions"'],
  ["get", "/api/journal?outcom=x", undefined, 400, 'did you mean "outcome"'],
  ["get", "/api/nothing", undefined, 404, "/openapi.json"],
  ["put", "/api/clock", "{", 400, "not JSON"],
  ["put", "/api/clock", '{"now":"noon"}', 400, "is not an ISO time"],
  ["post", "/api/clock/advance", '{"by":"2 hours"}', 400, "is not an ISO duration"],
  ["put", "/api/scenario", "signons: 3", 400, "scenario:1: signons: must be a list"],
])("%s %s with %s is a problem that says why", async (method, path, body, status, detail) => {
  const response = await (await start()).api[method](path)
    .send(body)
    .expect(status)
    .expect("content-type", /^application\/problem\+json/);
  expect(response.body).toMatchObject({ status, detail: expect.stringContaining(detail) });
});

test("the OpenAPI description has the routes", async () => {
  const { paths } = (await (await start()).api.get("/openapi.json").expect(200)).body;
  expect(Object.keys(paths)).toEqual(
    expect.arrayContaining(["/health", "/api/clock/advance", "/api/transmissions/{function}"]),
  );
  expect(paths["/api/clock"].put.requestBody.content["application/json"].schema.properties).toHaveProperty("rate");
});

describe("the guard", () => {
  test("refuses a foreign Host or Origin", async () => {
    const { api, host } = await start();
    await api.get("/api/clock").set("Host", "pages.example").expect(403);
    for (const origin of ["http://pages.example", "http://127.0.0.1:1", "null"])
      await api.post("/api/reset").set("Origin", origin).expect(403);
    await api.post("/api/reset").set("Origin", host.url).expect(200);
  });

  test("asks for the token everywhere in the API, but not for health", async () => {
    const { api } = await start({ token: "sesame" });
    await api.get("/health").expect(200);
    for (const path of ["/api/clock", "/%61pi/clock"])
      await api.get(path).auth("sesam", { type: "bearer" }).expect(401);
    await api.get("/api/clock").auth("sesame", { type: "bearer" }).expect(200);
  });
});
