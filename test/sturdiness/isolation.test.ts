import { expect, test } from "vitest";
import { createApi } from "../../src/doors/http/create-api.js";
import { refuseOtherOrigins, requireToken } from "../../src/doors/http/guard.js";
import { limitsWith } from "../../src/host/limits.js";
import { ACCEPTANCE_SCENARIO, draft, update } from "../support/acceptances.js";
import { position, SCENARIO, testHost } from "../support/host.js";
import { areasOf, dial, loggedOn, messagesOf, verdict } from "../support/mdh.js";
import { demoHost, hostWith } from "../support/output.js";
import { at, header, readReply } from "../support/records.js";
import { exchange, sftpTo } from "../support/sftp.js";
import { TARGET, tender } from "../support/tenders.js";
import { call, tenders } from "./requests.js";

const BIRCH = { signon: "00002002", username: "00002002", password: "BIRCH1" };

test("/out and a reload hold only the rows of those whom a signon acts for", async () => {
  const row = (owner: string, quantity: number) => ({ for: owner, participant: owner, cusip: TARGET, quantity });
  const host = await hostWith({
    signons: [...SCENARIO.signons, { id: "G123", password: "GROUP1", actsFor: ["2002"] }],
    records: { STSWTO: [row("2001", 111_111), row("2002", 222_222)] },
  });
  await host.clock.set({ now: "2026-03-10T18:30" });
  const [alder, birch] = [await sftpTo(host), await sftpTo(host, BIRCH)];
  const group = await sftpTo(host, { username: "G123", password: "GROUP1" });
  const quantities = async (client: typeof alder, name: string) =>
    String(await client.get(`/out/${name}`)).match(/111111|222222/g);
  expect(await quantities(alder, "STSWTO")).toEqual(["111111"]);
  expect(await quantities(birch, "STSWTO")).toEqual(["222222"]);
  expect(await quantities(group, "STSWTO")).toEqual(["222222"]);

  const reload = { function: "STSWTO", date: "T", as: "SPEC1" };
  await host.files.reload({ ...reload, signon: "2001" });
  expect((await birch.list("/out")).map(({ name }) => name)).not.toContain("SPEC1");
  for (const name of ["SPEC1", "spec1", "SPEC1?signon=2001", "../../00002001/out/SPEC1"]) {
    await expect(birch.get(`/out/${name}`), name).rejects.toMatchObject({ code: 2 });
  }
  await host.files.reload({ ...reload, signon: "2002" });
  expect(await quantities(alder, "SPEC1")).toEqual(["111111"]);
  expect(await quantities(birch, "SPEC1")).toEqual(["222222"]);
});

test("no record of a participant's or an agent's file goes to two unrelated signons", async () => {
  const host = await demoHost();
  const shared = /^(DTFRDI|DRIMAS|TAREST|ELPA|IDMSTR|ICM|MMIEC)/;
  let compared = 0;
  for (const { name } of (await host.files.list({ signon: "2001" })).files.filter(({ name }) => !shared.test(name))) {
    const recordsOf = async (signon: string) =>
      (await call(host, `GET /api/files/${name}?signon=${signon}&format=json`)).json.records.map((record) =>
        JSON.stringify(record),
      );
    const [alders, cedars] = [await recordsOf("2001"), await recordsOf("2003")];
    expect(
      alders.filter((record) => cedars.includes(record)),
      name,
    ).toEqual([]);
    compared += Math.min(alders.length, cedars.length);
  }
  expect(compared).toBeGreaterThan(20);
});

test("a signon cannot move another's position, by a file or by a block", async () => {
  const host = await testHost();
  expect(readReply(await exchange(await sftpTo(host, BIRCH), tenders(1))).code).toBe("224");
  const line = await loggedOn(host, BIRCH);
  const [areas] = await line.submit("RTP1", [tender(), tender("VH", 100, header("RTPDTL", "00002002"))]);
  expect(areas).not.toContain("");

  const alder = await loggedOn(host);
  await alder.ask(alder.request("RTP1"));
  await line.ask(line.request("RTP1"));
  expect(verdict(await line.ask(alder.input("RTP1", [tender()])))).toBe("06 RA");
  expect(verdict(await line.ask(alder.logoff()))).toBe("91 RB");
  expect(await position(host, TARGET)).toBe(50_000);
  expect(areasOf(await alder.ask(alder.input("RTP1", [tender()])))).toEqual([""]);
});

test("no MDH block reaches another's mailbox or last 06", async () => {
  const host = await testHost({ scenario: ACCEPTANCE_SCENARIO });
  const owner = await loggedOn(host, BIRCH);
  await owner.submit("MMU1", update(draft(1, "A", { 57: "20261399" })));
  await owner.ask(owner.request("RTP1"));
  await owner.ask(owner.input("RTP1", [tender()]));
  await owner.cut();

  // Its logon is answered by an 02, though the owner's 06 waits under the same user number.
  const other = await loggedOn(host);
  expect(other.userNumber).toBe(owner.userNumber);
  for (const start of ["000000", "000001"]) {
    const blocks = await other.mailbox({ day: "20260691", start });
    expect(blocks.map((block) => at(block, 71, 8).slice(4))).toEqual(["NONE"]);
  }
  expect(verdict(await other.ask(owner.request("MDLS")))).toBe("04 RA");
  await other.ask(other.request("MDLS"));
  for (const signon of ["00002002", "2002"]) {
    owner.signon = signon;
    expect(verdict(await other.ask(owner.dataRequest()))).toBe("08 RA");
  }

  const back = await dial(host, BIRCH);
  expect(verdict(await back.logOn())).toBe("06 A");
  expect(messagesOf(...(await back.mailbox({ day: "20260691" }))).length).toBeGreaterThan(0);
});

test("on an address that is not known to be loopback, the host makes a token and asks for it", async () => {
  // This is 127.0.0.1 to the system, so nothing is exposed, but it is none of the names that the host trusts.
  const [host, second] = [await testHost({ host: "127.1" }), await testHost({ host: "127.1", token: "" })];
  expect(host.token).toMatch(/^[\w-]{24}$/);
  expect(second.token).toMatch(/^[\w-]{24}$/);
  expect(second.token).not.toBe(host.token);
  const get = (path: string, token = "") => fetch(host.url + path, { headers: { authorization: `Bearer ${token}` } });
  const { paths } = await (await get("/openapi.json")).json();
  const guarded = Object.keys(paths).filter((path) => path !== "/health" && !path.includes("*") && path !== "/");
  for (const path of guarded) {
    for (const method of Object.keys(paths[path])) {
      const response = await fetch(host.url + path.replace(/\{\w+\}/g, "1"), { method: method.toUpperCase() });
      expect(response.status, `${method} ${path}`).toBe(401);
    }
  }
  expect((await get("/api/scenario", second.token)).status).toBe(401);
  expect((await get("/api/scenario", host.token)).status).toBe(200);
});

test.each(["0.0.0.0", "::"])("the guard of a door on %s asks even a client on loopback for the token", async (host) => {
  const api = createApi(limitsWith());
  api.decorateRequest("site", { getter: () => ({}) });
  refuseOtherOrigins(api, host);
  requireToken(api, "secret");
  api.get("/api/clock", () => "10:30");
  const status = async (url: string, headers = {}) => (await api.inject({ url, headers })).statusCode;
  for (const url of ["/api/clock", "/%61pi/clock", "/api/clock?token=secret"]) expect(await status(url), url).toBe(401);
  expect(await status("/api/clock", { host: "ccfsim:8080", authorization: "Bearer secret" })).toBe(200);
});
