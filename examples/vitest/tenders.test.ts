// Copy this folder, put the tarball from `npm pack` in it, and run: npm install && npm test
import { CcfClient, type SendRow, startHost } from "ccfsim";
import { afterAll, beforeEach, expect, test } from "vitest";

// Each test file gets a host of its own on free ports. Point your system at host.ports.sftp in place of this client.
const host = await startHost({ now: "2026-03-10T10:30" });
const client = new CcfClient(host, { signon: "2001", password: "ALDER1" });
beforeEach(() => host.reset());
afterAll(() => host.stop());

const tender: SendRow<"RTP5"> = {
  functionType: "VH",
  activity: "52",
  target: "99000A109",
  sequence: 1,
  contra: "99000A992",
  participant: "00002001",
  transactionType: "V",
  quantity: 100,
  contactName: "REORG DESK",
  contactPhone: "2125550100",
  acknowledgment: "A",
};

test("a tender moves the position", async () => {
  expect(await client.send("RTP5", [tender])).toMatchObject({ outcome: "accepted" });
  const positions = await host.state.list("positions", { participant: "00002001", cusip: "99000A109" });
  expect(positions).toMatchObject([{ quantity: 49_900 }]);
});

test("a tender of more than is held comes back", async () => {
  const { errors } = await client.send("RTP5", [{ ...tender, quantity: 60_000 }]);
  expect(errors).toMatchObject([{ row: 1, field: "quantity", fieldCode: "CAAY", errorCode: "9ACA" }]);
});

test("a tender after the cutoff is late", async () => {
  await host.clock.set({ now: "2026-03-10T16:00" });
  expect(await client.send("RTP5", [tender])).toMatchObject({ code: "P" });
});

test("DTC can turn a whole file away", async () => {
  await host.faults.add({ times: 1, effect: { cf2err: "110" } });
  expect(await client.send("RTP5", [tender])).toMatchObject({ outcome: "refused", code: "110" });
});
