import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";

export interface Bundle<Exports> {
  exports: Exports;
  /** Stores the code that has been compiled so far, unless stored code was used. */
  keepCompiled(): void;
}

/**
 * Runs the bundle with the compiled code of an earlier run, which lies beside it. Node 20 has no such cache of its own.
 * V8 checks little more than the source's length, so the file's name must change with its contents.
 */
export function loadBundle<Exports>(filename: string): Bundle<Exports> {
  const cache = `${filename}.${process.versions.v8}-${process.arch}.cache`;
  const cachedData = ifPossible(() => readFileSync(cache));
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  const module = { exports: {} as Exports };
  script.runInThisContext()(module, createRequire(filename), dirname(filename), pathToFileURL(filename).href);
  return {
    exports: module.exports,
    keepCompiled() {
      if (cachedData && !script.cachedDataRejected) return;
      const draft = `${filename}.${process.pid}.cache`;
      ifPossible(() => {
        writeFileSync(draft, script.createCachedData());
        renameSync(draft, cache);
      });
    },
  };
}

/** The cache may be missing, or its folder read-only. The start is then only slower. */
function ifPossible<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
