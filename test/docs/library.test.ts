import { expect, test } from "vitest";
import { codeBlock } from "../support/docs.js";
import { run } from "../support/programs.js";

test("the library example prints what its comments say", async () => {
  const example = codeBlock("docs/library.md", "startHost");
  const promised = [...example.matchAll(/console\.log.* \/\/ (.*)/g)].map((match) => `${match[1]}\n`);
  expect(promised).toHaveLength(2);
  expect(await run(process.execPath, ["--input-type=module", "-e", example])).toMatchObject({
    status: 0,
    stdout: promised.join(""),
  });
});
