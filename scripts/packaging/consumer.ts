// The source of a user's strict TypeScript project. check-package compiles and runs it against the installed package.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { CcfClient, type RunningHost, type SendRow, startHost } from "ccfsim";

const require = createRequire(import.meta.url);
assert.equal(require("ccfsim/package.json").name, "ccfsim");
assert.ok(require("ccfsim/schemas/scenario.schema.json").properties.signons);

const host: RunningHost = await startHost({ now: "2026-03-10T10:30" });
try {
  const client = new CcfClient(host, { signon: "2001", password: "ALDER1" });
  const tender: SendRow<"RTP5"> = {
    ...{ functionType: "VH", transactionType: "V", participant: "2001", quantity: 100 },
    ...{ activity: "52", target: "99000A109", sequence: 1, contra: "99000A992" },
    ...{ contactName: "REORG DESK", contactPhone: "2125550100", acknowledgment: "A" },
  };
  assert.equal((await client.send("RTP5", [tender])).outcome, "accepted");
  const [position] = await host.state.list("positions", { participant: "00002001", cusip: "99000A109" });
  assert.equal(position?.quantity, 49_900);

  // These two would compile if the types had decayed to `any`.
  // @ts-expect-error
  await assert.rejects(client.send("RTP5", [{ quantiy: 100 }]));
  // @ts-expect-error
  assert.equal(host.ports.ftp, undefined);
} finally {
  await host.stop();
}
