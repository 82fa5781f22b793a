import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readPrebuilt, writePrebuilt } from "../../src/config/prebuilt.js";
import { scratchFolder } from "../support/host.js";

test("prebuilt data stands in for a file only until that file is edited", () => {
  const [folder, file] = [scratchFolder(), join(scratchFolder(), "source")];
  let made = 0;
  const prebuilt = { name: "test", files: () => [file], make: () => `${readFileSync(file)}, making ${++made}` };
  writeFileSync(file, "first");
  writePrebuilt(prebuilt, folder);
  expect(readPrebuilt(prebuilt, folder)).toBe("first, making 1");
  writeFileSync(file, "edited");
  expect(readPrebuilt(prebuilt, folder)).toBe("edited, making 2");
});
