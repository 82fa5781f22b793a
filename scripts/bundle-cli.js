import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { build } from "esbuild";

const OUT = "dist/cli";

// Plain JavaScript that `serve` needs before it can answer. The library uses the installed copies.
const INLINED = [
  "commander",
  "csv-parse",
  "csv-stringify",
  "fastest-levenshtein",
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
  const { metafile, outputFiles } = await build({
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
    write: false,
    // src/cli/load-bundle.ts runs it as a script, which has no `import` of either kind.
    banner: { js: "(function (module, require, __dirname, bundleUrl) {" },
    footer: { js: "})" },
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundleUrl" },
  });
  const [bundle] = outputFiles;
  await build({
    ...FOR_NODE,
    entryPoints: ["src/cli/main.ts"],
    format: "cjs",
    define: { BUNDLE: JSON.stringify(basename(bundle.path)), "import.meta.dirname": "__dirname" },
  });
  writeFileSync(bundle.path, asAscii(bundle.text));
  // Node starts a CommonJS program without setting up its loader of ES modules.
  writeFileSync(join(OUT, "package.json"), '{ "type": "commonjs" }\n');
  chmodSync(join(OUT, "main.js"), 0o755);
  writeFileSync(join(OUT, "LICENSES.txt"), licensesOf(Object.keys(metafile.inputs)));
}

/** ASCII is read with no decoding. esbuild escapes all other characters, except those in regular expressions. */
function asAscii(source) {
  return source.replace(/[\x80-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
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
