// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work on a fresh clone.
//   --to-serve    once the build is there, the development packages are not needed
//   --installed   npm passes this after it has installed, before it packs, and whenever npx runs the command in a clone
import { execSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const newestIn = (folder) =>
  Math.max(...readdirSync(folder, { recursive: true }).map((name) => modified(join(folder, name))));
// The tools' output goes to standard error, leaving standard output to the command that was asked for.
const run = (command) => execSync(command, { stdio: ["ignore", 2, 2] });

function checkNode() {
  const { node } = process.versions;
  const oldest = JSON.parse(readFileSync("package.json", "utf8")).engines.node.replace(">=", "");
  if (node.localeCompare(oldest, "en", { numeric: true }) >= 0) return;
  throw new Error(`This is Node ${node}. Install Node ${oldest} or later from https://nodejs.org.`);
}

function isInstalled({ withDev }) {
  const packagesIn = (lockfile) => (modified(lockfile) ? JSON.parse(readFileSync(lockfile, "utf8")).packages : {});
  const installed = packagesIn("node_modules/.package-lock.json");
  const locked = packagesIn("package-lock.json");
  const wanted = Object.entries(locked).filter(
    ([path, { optional, dev, devOptional }]) => path && !optional && (withDev || !(dev || devOptional)),
  );
  const nothingLeftOver = Object.keys(installed).every((path) => path in locked);
  return nothingLeftOver && wanted.every(([path, { version }]) => installed[path]?.version === version);
}

function isBuilt() {
  const folders = ["src", "functions", "schedules", "scenarios", "scripts"].map(newestIn);
  return modified("dist/.built") >= Math.max(...folders, modified("vite.config.ts"), modified("package-lock.json"));
}

function install() {
  console.error("Installing packages.");
  // No package needs its install script: ssh2 does without its addons, and the others bring their binaries.
  run("npm ci --include=dev --ignore-scripts");
}

function setUp() {
  const built = isBuilt();
  if (!process.argv.includes("--installed")) {
    if (!isInstalled({ withDev: !built || !process.argv.includes("--to-serve") })) install();
  } else if (!built && !modified("node_modules/vite")) {
    // A tarball must have the build, but an install with --omit=dev has asked to be spared the tools.
    if (!["pack", "publish"].includes(process.env.npm_command)) {
      console.error("ccfsim is not built, as that takes the development packages. `npm start` adds them and builds.");
      return;
    }
    install();
  }
  if (!built) run("npm run --silent build");
}

try {
  checkNode();
  setUp();
} catch (error) {
  console.error(`Set-up failed: ${error.message}`);
  process.exit(1);
}
