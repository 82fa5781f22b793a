import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codeBlock } from "../support/docs.js";
import { NOW, scratchFolder, testHost } from "../support/host.js";
import { CLI, ccfsim, run } from "../support/programs.js";

const PAGE = "docs/client.md";

test("the page's commands work on the demo, and its report is what send prints", async () => {
  const { ports } = await testHost({ scenario: undefined, now: NOW });
  const bin = scratchFolder();
  symlinkSync(CLI, join(bin, "ccfsim"));
  const env = {
    PATH: `${bin}:${process.env.PATH}`,
    CCFSIM_SFTP_PORT: `${ports.sftp}`,
    CCFSIM_HTTP_PORT: `${ports.http}`,
  };
  const { status, stdout } = await run("sh", ["-ec", codeBlock(PAGE, "ccfsim reset")], { env });
  expect({ status, stdout }).toEqual({
    status: 0,
    stdout: expect.stringMatching(/3 details accepted[\s\S]*99000BAA5[\s\S]*12:30:00/),
  });
  expect((await ccfsim(["send", "RTP5", "examples/rtp5-faulty.txt"], { env })).stdout).toBe(codeBlock(PAGE, "Field:"));
});

test("the page's library example prints what its comments say, and its process ends", async () => {
  const code = codeBlock(PAGE, "new CcfClient");
  const { status, stdout } = await run(process.execPath, ["--input-type=module", "-e", code]);
  expect({ status, stdout }).toEqual({ status: 0, stdout: code.match(/(?<=\/\/ ).*\n/g).join("") });
});
