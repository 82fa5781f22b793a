import { expect, test } from "vitest";
import { position, testHost } from "../support/host.js";
import { run } from "../support/programs.js";
import { at, digits, lines, readReply, transmission } from "../support/records.js";
import { exchange, sftpTo } from "../support/sftp.js";
import { TARGET, tender } from "../support/tenders.js";

test("twenty hosts run at once, each with its own clock, state, faults and journal", async () => {
  const hosts = await Promise.all(
    Array.from({ length: 20 }, (_, i) => testHost({ now: `2026-03-10T09:${digits(i, 2)}` })),
  );
  hosts[0].faults.add({ effect: { cf2err: "110" } });
  const seen = await Promise.all(
    hosts.map(async (host, i) => {
      const { first, code } = readReply(await exchange(await sftpTo(host), lines(transmission([tender("VH", i + 1)]))));
      return [
        code,
        at(first, 114, 8),
        await position(host, TARGET),
        (await host.journal.list({ kind: "transmission" })).length,
      ];
    }),
  );
  expect(seen[0]).toEqual(["110", " ".repeat(8), 50_000, 1]);
  expect(seen.slice(1)).toEqual(hosts.slice(1).map((_, i) => [" ", `09:${digits(i + 1, 2)}:00`, 50_000 - (i + 2), 1]));
});

test("a process exits by itself after stop(), whatever its hosts were in the middle of", async () => {
  const program = `
    import { connect } from "node:net";
    import { startHost } from "ccfsim";
    const hosts = await Promise.all(Array.from({ length: 20 }, () => startHost()));
    for (const host of hosts) {
      for (const port of Object.values(host.ports)) connect(port, "127.0.0.1").on("error", () => {}).resume();
      host.faults.add({ effect: { delayMs: 3600000 } });
      host.transmit("RTP5", "").catch(() => {});
      host.journal.waitFor({ function: "AMO5" }, { seconds: 3600 }).catch(() => {});
      await fetch(host.url + "/metrics");
    }
    await Promise.all(hosts.map((host) => host.stop()));
    console.log("stopped");`;
  expect(await run(process.execPath, ["--input-type=module", "-e", program])).toMatchObject({
    status: 0,
    stdout: "stopped\n",
    stderr: "",
  });
});
