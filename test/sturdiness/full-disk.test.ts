// A limit on the size of the files that the host's process may write stands in for a full disk.
import { expect, type TestContext, test } from "vitest";
import { NOW, position, post } from "../support/host.js";
import { dial, loggedOn, verdict } from "../support/mdh.js";
import { needsPrograms, run, serve } from "../support/programs.js";
import { readReply } from "../support/records.js";
import { exchange, sftpTo } from "../support/sftp.js";
import { TARGET, tender } from "../support/tenders.js";
import { call, PLENTY, tenders, withData } from "./requests.js";

async function hostWithDisk(context: TestContext, args: string[]) {
  needsPrograms(context, "prlimit");
  const host = await serve(args);
  const allow = async (bytes: number | "unlimited") =>
    expect((await run("prlimit", [`--pid=${host.child.pid}`, `--fsize=${bytes}:`])).status).toBe(0);
  return { ...host, allow };
}

test("with no room for the database every door gives an error, and works again when there is room", async (context) => {
  const args = withData();
  const host = await hostWithDisk(context, args);
  const [client, line] = [await sftpTo(host), await loggedOn(host)];
  await line.ask(line.request("RTP1"));
  await host.allow(1);

  await expect(exchange(client, tenders(10))).rejects.toThrow(/cannot write to its disk.*Nothing was applied/);
  expect(verdict(await line.ask(line.input("RTP1", [tender()])))).toBe("99");
  expect(await (await dial(host)).logOn()).toMatch(/^99/);
  for (const [route, body] of [
    ["POST /api/transmissions/RTP5", tenders(10)],
    ["POST /api/clock/advance", { businessDays: 1 }],
    ["POST /api/reset", { now: "2026-04-01T10:00" }],
  ] as const) {
    expect((await call(host, route, body)).json, route).toMatchObject({
      status: 507,
      detail: expect.stringContaining("may be full"),
    });
  }
  expect((await call(host, "GET /health")).json.now).toBe(NOW);
  expect(await position(host, TARGET)).toBe(PLENTY);
  expect(await client.list("/reply/RTP5")).toEqual([]);

  await host.allow("unlimited");
  expect(readReply(await exchange(client, tenders(10)))).toMatchObject({ code: " ", invalid: 0 });
  expect(await (await loggedOn(host)).submit("RTP1", [tender("VH", 5)])).toEqual([[""]]);
  await host.stop("SIGKILL");
  expect(await position(await serve(args), TARGET)).toBe(PLENTY - 15);
});

test("a disk that fills part of the way through a commit leaves nothing of it, even after a crash", async (context) => {
  const args = withData();
  const host = await hostWithDisk(context, args);
  await host.allow(3_000_000);
  let stored = 0;
  while ((await call(host, "POST /api/transmissions/RTP5", tenders(500, stored + 1))).status === 200) stored++;
  expect(stored).toBeGreaterThan(0);
  expect(await position(host, TARGET)).toBe(PLENTY - 500 * stored);
  await host.stop("SIGKILL");

  const after = await serve(args);
  expect(await position(after, TARGET)).toBe(PLENTY - 500 * stored);
  expect(readReply(await post(after, tenders(1, stored + 1))).code).toBe(" ");
});

test("with no room to spool an upload it fails, and succeeds later", async (context) => {
  const host = await hostWithDisk(context, withData().slice(2));
  const [client, file] = [await sftpTo(host), tenders(5000)];
  await host.allow(file.length - 100);
  await expect(exchange(client, file)).rejects.toThrow(/larger than the system allows/);
  expect((await call(host, "POST /api/transmissions/RTP5", file)).json.status).toBe(507);
  expect(await position(host, TARGET)).toBe(PLENTY);
  expect((await call(host, "GET /api/journal?door=http")).json.entries).toMatchObject([{ outcome: "aborted" }]);

  await host.allow("unlimited");
  expect(readReply(await exchange(client, file)).code).toBe(" ");
  expect(await position(host, TARGET)).toBe(PLENTY - 5000);
});
