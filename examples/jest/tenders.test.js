// Copy this folder, put the tarball from `npm pack` in it, and run: npm install && npm test
const { CcfClient, startHost } = require("ccfsim");

// The host and its clients keep real time, so your own code can have fake timers.
jest.useFakeTimers();

let host;
let client;
beforeAll(async () => {
  // Point your system at host.ports.sftp in place of this client.
  host = await startHost({ now: "2026-03-10T10:30" });
  client = new CcfClient(host, { signon: "2001", password: "ALDER1" });
}, 30_000);
beforeEach(() => host.reset());
afterAll(() => host.stop());

const tender = {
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
  const held = async () =>
    (await host.state.list("positions", { participant: "2001", cusip: "99000A109" }))[0].quantity;
  const before = await held();
  expect(await client.send("RTP5", [tender])).toMatchObject({ outcome: "accepted" });
  expect(await held()).toBe(before - 100);
});

test("a tender after the cutoff is late", async () => {
  await host.clock.set({ now: "2026-03-10T16:00" });
  expect(await client.send("RTP5", [tender])).toMatchObject({ code: "P" });
});

test("DTC can turn a whole file away", async () => {
  host.faults.add({ times: 1, effect: { cf2err: "110" } });
  expect(await client.send("RTP5", [tender])).toMatchObject({ outcome: "refused", code: "110" });
});

test("waiting for a file that never comes ends", async () => {
  await expect(host.journal.waitFor({ function: "RTP5" }, { seconds: 0.1 })).rejects.toThrow("No journal entry");
});
