import { once } from "node:events";
import { afterAll, expect, test } from "vitest";
import { InputError, startHost } from "../../src/index.js";
import { SCENARIO } from "../support/host.js";

const host = await startHost({ scenario: SCENARIO });
afterAll(() => host.stop());

test.each([
  [() => host.files.list("2001"), /files\.list\(options\).*must be an object, such as \{ signon: "2001" \}/s],
  [() => host.files.bytes("ELPA"), /files\.bytes\(name, options\), "options"/],
  [() => host.files.bytes("ELPA", { signon: "2001", encoding: "ebcdic" }), /encoding: "ebcdic" is not one of/],
  [() => host.files.reload({ function: "ELPA" }), /date: is required/],
  [() => host.clock.set("2026-03-11T10:00"), /clock\.set\(change\).*must be a mapping/s],
  [() => host.clock.set({ now: new Date() }), /now: must be text/],
  [() => host.reset("2026-03-11T10:00"), /host\.reset\(options\)/],
  [() => host.journal.list({ outcome: "ok" }), /"ok" is not one of accepted/],
  [() => host.journal.waitFor({ function: "RPT5" }), /never match: no function is named "RPT5"/],
  [() => host.journal.waitFor({}, 5), /journal\.waitFor\(filter, options\), "options"/],
  [() => host.journal.bytes(1, "response"), /"response" is not one of request, reply/],
  [() => host.state.list("position"), /did you mean "positions"/],
  [() => host.state.list("positions", "2001"), /"where".*must be a mapping/s],
  [() => host.state.remove("positions"), /"where".*is required/s],
  [() => host.scenario.replace(), /must be a file's path/],
  [() => host.snapshots.restore({ id: 1 }), /snapshots\.restore\(id\)/],
  [() => host.transmit("RTP5", [{ quantity: 1 }]), /"file".*as a Buffer or text/s],
  [() => host.mailbox({ signon: "2001" }), /host\.mailbox\(signon, page\), "signon"/],
  [() => startHost("scenario.yaml"), /startHost\(options\).*must be a mapping/s],
])("%s rejects, and names the argument", async (call, message) => {
  const failure = await call().catch((error) => error);
  expect(failure).toBeInstanceOf(InputError);
  expect(failure.message).toMatch(message);
});

test.each([
  [() => host.functions.get(), /functions\.get\(name\).*is required/s],
  [() => host.calendar(new Date()), /must be text/],
  [() => host.faults.clear(1), /must be a mapping/],
  [() => host.faults.list({ sigon: "2001" }), /did you mean "signon"/],
])("%s throws, and names the argument", (call, message) => {
  expect(call).toThrow(message);
});

test.each([
  [() => host.files.decode("ELPA", { signon: "2001", limt: 1 }), /limt: unknown key; did you mean "limit"/],
  [() => host.scenario.export("yaml"), /scenario\.export\(\) was given too many arguments/],
  [() => startHost({ httpport: 0 }).then((other) => other.stop()), /httpport: unknown key; did you mean "httpPort"/],
  [() => startHost({ limits: { uploadByte: 1 } }).then((other) => other.stop()), /limits\.uploadByte: unknown key/],
  [() => host.journal.list({ functon: "RTP5" }), /did you mean "function"/],
])("%s works, and warns of what it leaves out", async (call, message) => {
  const warned = once(process, "warning");
  await call();
  expect((await warned)[0].message).toMatch(message);
});

test("a signon may be a number", async () => {
  const listed = await host.files.list({ signon: "2001" });
  expect(listed.files.length).toBeGreaterThan(0);
  expect(await host.files.list({ signon: 2001 })).toEqual(listed);
});
