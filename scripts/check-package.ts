// Installs the package outside the checkout, from a tarball and from a git URL, and uses it as a newcomer would.
// Usage: npm run check:package -- [--quick] [--only tarball|git]
import assert from "node:assert/strict";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { packagePath } from "../src/config/package-files.js";
import { passed, Workbench } from "./packaging/workbench.js";

const { quick, only } = parseArgs({
  options: { quick: { type: "boolean", default: false }, only: { type: "string" } },
}).values;
const { allowScripts, devDependencies } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
const SOURCES: Record<string, (bench: Workbench) => string> = { tarball, git: gitUrl };
if (only !== undefined && !Object.hasOwn(SOURCES, only)) throw new Error("--only takes tarball or git.");

await Workbench.use(quick, async (bench) => {
  for (const [name, make] of Object.entries(SOURCES).filter(([name]) => name === (only ?? name))) {
    const project = install(bench, name, make(bench));
    passed(`${name}: installed`);
    checkTypes(bench, project);
    passed(`${name}: a strict TypeScript project compiles without skipLibCheck, runs and exits`);
    await checkCommands(bench, project);
    passed(`${name}: serve, send and get do the round trip, and the console is served`);
  }
});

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

function install(bench: Workbench, name: string, source: string): string {
  const cwd = join(bench.folder, `project-${name}`);
  mkdirSync(cwd);
  const own = { typescript: devDependencies.typescript, "@types/node": devDependencies["@types/node"] };
  writeFileSync(
    join(cwd, "package.json"),
    JSON.stringify({ private: true, type: "module", devDependencies: own, allowScripts }),
  );
  bench.run(["npm", "install", "--include=dev", source], { cwd });
  return cwd;
}

async function checkCommands(bench: Workbench, cwd: string): Promise<void> {
  const ccfsim = join(cwd, "node_modules", ".bin", "ccfsim");
  const home = { ...bench.env, XDG_DATA_HOME: join(cwd, "home") };
  const { ports, stop } = await bench.serve([ccfsim, "serve"], { cwd, env: home }, join(cwd, "ready.json"));
  const env = { ...home, CCFSIM_PASSWORD: "ALDER1", CCFSIM_SIGNON: "2001", CCFSIM_SFTP_PORT: String(ports.sftp) };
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

function checkTypes(bench: Workbench, cwd: string): void {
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
  bench.run([join(cwd, "node_modules", ".bin", "tsc")], { cwd });
  bench.run([process.execPath, "consumer.js"], {
    cwd,
    env: { ...bench.env, XDG_DATA_HOME: join(cwd, "home") },
    timeout: 60_000,
  });
}
