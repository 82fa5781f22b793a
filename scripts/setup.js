// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work on a fresh clone.
import { execSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const newestIn = (folder) =>
  Math.max(...readdirSync(folder, { recursive: true }).map((name) => modified(join(folder, name))));
// The tools' output goes to standard error, leaving standard output to the command that was asked for.
const run = (command) => execSync(command, { stdio: ["ignore", 2, 2] });

function isInstalled() {
  const packagesIn = (lockfile) => (modified(lockfile) ? JSON.parse(readFileSync(lockfile, "utf8")).packages : {});
  const installed = packagesIn("node_modules/.package-lock.json");
  const locked = packagesIn("package-lock.json");
  const wanted = Object.entries(locked).filter(([path, { optional }]) => path && !optional);
  const nothingLeftOver = Object.keys(installed).every((path) => path in locked);
  return nothingLeftOver && wanted.every(([path, { version }]) => installed[path]?.version === version);
}

function isBuilt() {
  const folders = ["src", "functions", "schedules", "scenarios", "scripts"].map(newestIn);
  return modified("dist/.built") >= Math.max(...folders, modified("vite.config.ts"), modified("package-lock.json"));
}

try {
  // npm passes this after it has installed, and whenever npx runs the command in a clone.
  if (!process.argv.includes("--installed") && !isInstalled()) {
    console.error("Installing packages.");
    // No package needs its install script: ssh2 does without its addons, and the others bring their binaries.
    run("npm ci --include=dev --ignore-scripts");
  }
  if (!isBuilt()) run("npm run --silent build");
} catch (error) {
  console.error(`Set-up failed: ${error.message}`);
  process.exit(1);
}
