import { execSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { bundleCli } from "./bundle-cli.js";

const run = (command) => execSync(command, { stdio: ["ignore", 2, 2] });

rmSync("dist", { recursive: true, force: true });
run("tsx scripts/generate-types.ts");
// `npm run lint` checks the types; the build only has to be quick.
run("tsc --noCheck");

const { writePrebuilt } = await import("../dist/config/prebuilt.js");
writePrebuilt((await import("../dist/catalog/load-catalog.js")).OUR_FUNCTIONS);
writePrebuilt((await import("../dist/calendar/load-schedules.js")).OUR_SCHEDULES);
writePrebuilt((await import("../dist/scenario/demo.js")).DEMO);

await bundleCli();
run("vite build");
writeFileSync("dist/.built", "");
