// Installs the package outside the checkout, in each way that the manual gives, and uses it as a newcomer would.
// Usage: npm run check:package -- [--quick] [--only tarball|git|clone]
import assert from "node:assert/strict";
import { cpSync, existsSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { packagePath } from "../src/config/package-files.js";
import { passed, Workbench } from "./packaging/workbench.js";

const { quick, only } = parseArgs({
  options: { quick: { type: "boolean", default: false }, only: { type: "string" } },
}).values;
const { devDependencies } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));

interface Installer {
  name: string;
  /** From the registry. Without them it is this machine's Node and npm. */
  programs: string[];
  command: string[];
}

// npm 12 does not run on Node 20.
const NPM_12 = ["node@24", "npm@12"];
const FROM_TARBALL: Installer[] = [
  { name: "npm --ignore-scripts", programs: [], command: ["npm", "install", "--include=dev", "--ignore-scripts"] },
  { name: "npm 12", programs: NPM_12, command: ["npm", "install", "--include=dev"] },
  { name: "pnpm 10", programs: ["pnpm@10"], command: ["pnpm", "add"] },
];
const FROM_GIT: Installer[] = [
  { name: "npm", programs: [], command: ["npm", "install", "--include=dev"] },
  { name: "npm 12", programs: NPM_12, command: ["npm", "install", "--include=dev", "--allow-git=root"] },
];
const CHECKS: Record<string, (bench: Workbench) => Promise<void>> = {
  tarball: (bench) => checkInstalls(bench, "tarball", tarball(bench), FROM_TARBALL),
  git: (bench) => checkInstalls(bench, "git", gitUrl(bench), FROM_GIT),
  clone: checkClone,
};
if (only !== undefined && !Object.hasOwn(CHECKS, only)) throw new Error("--only takes tarball, git or clone.");

await Workbench.use(quick, async (bench) => {
  for (const [name, check] of Object.entries(CHECKS)) if (name === (only ?? name)) await check(bench);
});

async function checkInstalls(bench: Workbench, kind: string, source: string, installers: Installer[]): Promise<void> {
  for (const { name, programs, command } of installers) {
    const cwd = newProject(bench);
    const project = { cwd, env: { ...bench.envWith(...programs), XDG_DATA_HOME: join(cwd, "home") } };
    const started = performance.now();
    bench.run([...command, source], project);
    passed(`${kind}, ${name}: installed in ${Math.round((performance.now() - started) / 1000)} s`);
    checkTypes(bench, project);
    passed(`${kind}, ${name}: a strict TypeScript project compiles without skipLibCheck, runs and exits`);
    await checkCommands(bench, project);
    passed(`${kind}, ${name}: serve, send and get do the round trip, and the console is served`);
  }
}

async function checkClone(bench: Workbench): Promise<void> {
  const cwd = bench.copySources("clone");
  bench.run(["npm", "ci", "--omit=dev"], { cwd });
  passed("clone: npm ci --omit=dev works before a build");
  bench.run(["npm", "start", "--", "--help"], { cwd });
  bench.run(["npm", "ci", "--omit=dev"], { cwd });
  bench.run(["npm", "start", "--", "--help"], { cwd });
  assert.ok(!existsSync(join(cwd, "node_modules", "vite")), "A built clone must start without the build's tools.");
  const { stop } = await bench.serve(["dist/cli/main.js", "serve"], { cwd, env: bench.env }, join(cwd, "ready.json"));
  assert.equal(await stop(), 0);
  passed("clone: npm start builds, and then serves without the development packages");
}

function tarball(bench: Workbench): string {
  const cwd = bench.copySources("to-pack");
  symlinkSync(packagePath("node_modules"), join(cwd, "node_modules"));
  return join(cwd, bench.run(["npm", "pack", "--silent"], { cwd }).trim());
}

function gitUrl(bench: Workbench): string {
  const cwd = bench.copySources("repository");
  const git = ["git", "-c", "user.name=check", "-c", "user.email=check@example.invalid", "-c", "commit.gpgsign=false"];
  for (const step of [
    ["init", "-q"],
    ["add", "-A"],
    ["commit", "-qm", "Check"],
  ])
    bench.run([...git, ...step], { cwd });
  return `git+${pathToFileURL(cwd)}`;
}

interface Project {
  cwd: string;
  env: NodeJS.ProcessEnv;
}

function newProject(bench: Workbench): string {
  const cwd = mkdtempSync(join(bench.folder, "project-"));
  const own = { typescript: devDependencies.typescript, "@types/node": devDependencies["@types/node"] };
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, type: "module", devDependencies: own }));
  return cwd;
}

async function checkCommands(bench: Workbench, project: Project): Promise<void> {
  const { cwd } = project;
  const ccfsim = join(cwd, "node_modules", ".bin", "ccfsim");
  const { ports, stop } = await bench.serve([ccfsim, "serve"], project, join(cwd, "ready.json"));
  const signon = { CCFSIM_PASSWORD: "ALDER1", CCFSIM_SIGNON: "2001", CCFSIM_SFTP_PORT: String(ports.sftp) };
  const env = { ...project.env, ...signon };
  const send = (file: string, status: number): string =>
    bench.run([ccfsim, "send", "RTP5", `node_modules/ccfsim/examples/${file}`], { cwd, env }, status);
  assert.match(send("rtp5-faulty.txt", 1), /CAAY9ACA[\s\S]*Field: quantity/);
  assert.match(send("tenders.csv", 0), /\d+ details accepted\./);
  assert.match(bench.run([ccfsim, "get", "ELPA", "--format", "csv"], { cwd, env }), /ALDER SEC/);

  const page = await fetch(`http://127.0.0.1:${ports.http}/`);
  const script = /<script[^>]* src="([^"]+)"/.exec(await page.text())?.[1];
  assert.ok(page.ok && script, "The console's page is missing, or loads no script.");
  assert.match((await fetch(new URL(script, page.url))).headers.get("content-type") ?? "", /javascript/);
  assert.equal(await stop(), 0);
}

function checkTypes(bench: Workbench, project: Project): void {
  const { cwd } = project;
  cpSync(packagePath("scripts", "packaging", "consumer.ts"), join(cwd, "consumer.ts"));
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    module: "NodeNext",
    target: "ES2022",
    lib: ["ES2022"],
    types: ["node"],
  };
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["consumer.ts"] }));
  bench.run([join(cwd, "node_modules", ".bin", "tsc")], project);
  bench.run(["node", "consumer.js"], { ...project, timeout: 60_000 });
}
