import { expect, test } from "vitest";
import { circlesIn, crowdedFolders, violationsIn } from "../../scripts/import-rules.js";

test.each([
  ["store/a.ts", 'import { Host } from "../host/host.js";', "store may not depend on host"],
  ["doors/sftp/a.ts", 'const door = await import("../http/http-door.js");', "sftp may not depend on http"],
  ["client/a.ts", 'import { frame } from "../doors/mdh/connection.js";', "client may not depend on mdh"],
  ["host/a.ts", 'import { explain } from "../tools/explain.js";', "host may not depend on tools"],
  ["doors/mdh/a.ts", "const { store } = host.core;", "a door may use only its services"],
  ["doors/http/a.ts", 'import type { Store } from "../../store/store.js";', "a door may use only its services"],
  ["console/a.tsx", 'import { Host } from "../host/host.js";', "console may not depend on host"],
  ["host/coverage/coverage-kinds.ts", 'import { Host } from "../host.js";', "may import nothing"],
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

test("a circle is found, also when only types close it", () => {
  const sources = new Map([
    ["host/a.ts", 'import { b } from "./b.js";'],
    ["host/b.ts", 'import { c } from "./mdh/c.js";'],
    ["host/mdh/c.ts", "export const c = 1;"],
  ]);
  expect(circlesIn(sources)).toEqual([]);
  sources.set("host/mdh/c.ts", 'import type { A } from "../a.js";');
  expect(circlesIn(sources)).toEqual(["A circle of imports: host/a > host/b > host/mdh/c > host/a"]);
});

test("a folder with too many files of its own is named", () => {
  const files = (folder, count) => Array.from({ length: count }, (_, i) => `${folder}/${i}.ts`);
  expect(crowdedFolders([...files("src/host", 23), ...files("src/host/mdh", 20)])).toEqual([
    expect.stringContaining("src/host has 23 files"),
  ]);
});
