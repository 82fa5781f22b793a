import { expect, test } from "vitest";
import { testHost } from "../support/host.js";
import { ccfsim } from "../support/programs.js";

async function start() {
  const host = await testHost();
  return { host, fault: (words: string) => ccfsim(["fault", ...words.split(" "), "--url", host.url]) };
}

test("faults are added, listed and cleared", async () => {
  const { host, fault } = await start();
  const first = "Fault 1: CF2ERR 110, for function RTP5, signon 00002001 (fired 0 of 2)\n";
  expect(await fault("add --function rtp5 --signon 2001 --cf2err 110 --times 2")).toMatchObject({ stdout: first });
  await fault("add --mdh-reason 06:Q");
  await fault("add --function MDLS --system-error --after-blocks 2");
  expect(host.faults.list().map(({ effect }) => effect)).toEqual([
    { cf2err: "110" },
    { mdhReason: { block: "06", reason: "Q" } },
    { systemError: { afterBlocks: 2 } },
  ]);
  expect(await fault("list --signon 2001")).toMatchObject({ status: 0, stdout: first });
  expect(JSON.parse((await fault("clear --function MDLS --json")).stdout)).toMatchObject([{ id: 1 }, { id: 2 }]);
  expect(await fault("clear 2")).toMatchObject({ status: 0, stdout: first });
});

test.each([
  ["add --missing --late PT1H", "Give exactly one effect"],
  ["add --function DRIMAS --cf2err 110", "The effects that fit are"],
  ["add --missing --after-blocks 2", "only with --system-error"],
  ["clear 1 --signon 2001", "not both"],
])("fault %s is wrong usage", async (words, message) => {
  const { fault } = await start();
  expect(await fault(words)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
