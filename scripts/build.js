import { execSync } from "node:child_process";
import { chmodSync, rmSync, writeFileSync } from "node:fs";

const run = (command) => execSync(command, { stdio: ["ignore", 2, 2] });

rmSync("dist", { recursive: true, force: true });
run("tsx scripts/generate-types.ts");
// `npm run lint` checks the types; the build only has to be quick.
run("tsc --noCheck");
(await import("../dist/catalog/parsed-files.js")).writeParsedFiles();
run("vite build");
chmodSync("dist/cli/main.js", 0o755);
writeFileSync("dist/.built", "");
