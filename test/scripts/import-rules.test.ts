import { expect, test } from "vitest";
import { violationsIn } from "../../scripts/import-rules.js";

test.each([
  ["store/a.ts", 'import { Host } from "../host/host.js";', "store may not depend on host"],
  ["sftp/a.ts", 'const door = await import("../http/http-door.js");', "sftp may not depend on http"],
  ["console/a.tsx", 'import { Host } from "../host/host.js";', "console may not depend on host"],
  ["host/a.ts", 'sql.run("DELETE FROM journal");', "holds SQL"],
  ["host/a.ts", "const now = Date.now();", "reads the system time"],
  ["input/a.ts", "let counter = 0;", "module-level mutable state"],
])("%s may not have %s", (path, source, violation) => {
  expect(violationsIn(path, source)).toEqual([expect.stringContaining(violation)]);
});

test("imports that point down are allowed", () => {
  expect(
    violationsIn("input/rtp/a.ts", 'import { a } from "../../store/store.js";\nimport { b } from "../rules.js";'),
  ).toEqual([]);
});
