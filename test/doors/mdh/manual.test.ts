import { expect, test } from "vitest";
import { codeBlock, onPorts } from "../../support/docs.js";
import { NOW, testHost } from "../../support/host.js";
import { dial } from "../../support/mdh.js";
import { CLI, run } from "../../support/programs.js";

const PAGE = "docs/mdh.md";

function bytesOf(notation: string) {
  const parts = [...notation.matchAll(/"([^"]*)"|(\d+)_/g)].map(
    ([, text, blanks]) => text ?? " ".repeat(Number(blanks)),
  );
  return Buffer.concat([Buffer.from(notation.slice(2, 6), "hex"), Buffer.from(parts.join(""))]);
}

test("the conversation in the manual is what the host sends, byte for byte", async () => {
  const line = await dial(await testHost({ scenario: undefined, now: NOW }));
  const blocks = codeBlock(PAGE, '"SIM1"').split(/^(?=[<>])/m);
  const going = (direction: string) => Buffer.concat(blocks.filter((block) => block[0] === direction).map(bytesOf));
  line.socket.write(going(">"));
  await line.closed;
  expect(blocks).toHaveLength(14);
  expect(Buffer.concat(line.chunks).toString("latin1")).toBe(going("<").toString("latin1"));
});

test("the manual's commands work", async () => {
  const host = await testHost({ scenario: undefined, now: NOW });
  const commands = onPorts(codeBlock(PAGE, "ccfsim mdh RTP1"), host.ports);
  const { status, stdout } = await run("sh", [
    "-ec",
    commands.replaceAll(" ccfsim ", ` "${process.execPath}" "${CLI}" `),
  ]);
  expect(stdout).toMatch(/^3 records accepted\.\n(2026-03-10 #\d .*RAPPFR.*\n){3}3 messages\.\n$/);
  expect(status).toBe(0);
});

test("the manual's program works, and ends by itself", async () => {
  const { stdout, stderr } = await run(
    process.execPath,
    ["--input-type=module", "-e", codeBlock(PAGE, "MdhClient.connect")],
    {
      env: { NO_COLOR: "1", FORCE_COLOR: undefined },
    },
  );
  expect(stdout + stderr).toBe("1 [] [ 'record', 'record' ]\n");
});
