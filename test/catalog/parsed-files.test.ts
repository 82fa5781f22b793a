import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readParsedFiles, writeParsedFiles } from "../../src/catalog/parsed-files.js";
import { scratchFolder } from "../support/host.js";
import { ROOT } from "../support/programs.js";

test("the build's parsed copy stands in for a function file only until that file is edited", () => {
  const [folder, copy] = [scratchFolder(), join(scratchFolder(), "parsed.json")];
  const file = join(folder, "stswto.yaml");
  const read = () => readParsedFiles(folder, copy)[0].value;
  cpSync(join(ROOT, "functions", "stswto.yaml"), file);
  const fromYaml = read();
  writeParsedFiles(folder, copy);
  writeFileSync(copy, readFileSync(copy, "utf8").replace("DTC guide", "Copied guide"));
  expect(read()).toEqual({ ...fromYaml, guide: "Copied guide 6.11" });
  writeFileSync(file, readFileSync(file, "utf8").replace("DTC guide", "Edited guide"));
  expect(read()).toEqual({ ...fromYaml, guide: "Edited guide 6.11" });
});
