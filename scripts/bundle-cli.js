import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { build } from "esbuild";

const OUT = "dist/cli";

// Plain JavaScript that `serve` needs before it can answer. The library uses the installed copies.
const INLINED = [
  "commander",
  "fastify",
  "fastify-type-provider-zod",
  "luxon",
  "pino",
  "ssh2",
  "ssh2-sftp-client",
  "zod",
];
// fastify would load these only if we did not give it compilers of our own.
const NEVER_LOADED = ["@fastify/ajv-compiler", "@fastify/fast-json-stringify-compiler"];

// ssh2 uses its optional addons if they were built where it is installed.
const installedAddons = {
  name: "installed addons",
  setup(bundler) {
    bundler.onResolve({ filter: /\.node$/ }, ({ path }) => ({
      path: posix.join("ssh2/lib/protocol", path),
      external: true,
    }));
    bundler.onResolve({ filter: /^cpu-features$/ }, () => ({ external: true }));
  },
};
const FOR_NODE = { bundle: true, platform: "node", target: "node20", outdir: OUT };

/** Finding, linking and compiling some 800 small modules was most of the command's start-up, so it gets one file. */
export async function bundleCli() {
  const dependencies = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies);
  rmSync(OUT, { recursive: true, force: true });
  const { metafile } = await build({
    ...FOR_NODE,
    entryPoints: ["src/cli/run.ts"],
    entryNames: "[name]-[hash]",
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    external: [...dependencies.filter((name) => !INLINED.includes(name)), ...NEVER_LOADED],
    plugins: [installedAddons],
    minifyWhitespace: true,
    lineLimit: 160,
    metafile: true,
    // src/cli/load-bundle.ts runs it as a script, which has no `import` of either kind.
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundleUrl" },
  });
  const BUNDLE = JSON.stringify(basename(Object.keys(metafile.outputs)[0]));
  await build({ ...FOR_NODE, entryPoints: ["src/cli/main.ts"], format: "esm", define: { BUNDLE } });
  chmodSync(join(OUT, "main.js"), 0o755);
  writeFileSync(join(OUT, "LICENSES.txt"), licensesOf(Object.keys(metafile.inputs)));
}

function licensesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((candidate) => /^licen[cs]e/i.test(candidate));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8") : ""}`;
  });
  return `The files in this folder include these packages.\n\n${notices.join("\n\n")}`;
}
