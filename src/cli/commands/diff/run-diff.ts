import type { Catalog } from "../../../catalog/catalog.js";
import { InputError } from "../../../config/input-error.js";
import { quote } from "../../../config/schema-parts.js";
import { findHeader } from "../../../formats/output-files/find-header.js";
import { singleByteView } from "../../../formats/output-files/split-output-file.js";
import { type ReadFileOptions, type RecordFile, readRecordFile } from "../../../formats/read-record-file.js";
import type { ByteSource } from "../../../records/bytes/byte-source.js";
import { type DiffOptions, diffFiles, envelopesDiffer } from "../../../tools/diff/diff-files.js";
import { EXIT } from "../../exit-codes.js";
import { catalogFor, type ToolFlags } from "../../options/tool-options.js";
import { printNotice } from "../../reports/print.js";
import { withInput, writeOutput } from "../../tool-files.js";
import { comparisonText, countsText, type DiffCounts, outcomeOf } from "./diff-report.js";

export interface DiffFlags extends ToolFlags, Partial<DiffOptions> {
  values: boolean;
  max: number;
  function?: string;
  ebcdic?: string[];
}

export async function runDiff(pathA: string, pathB: string, flags: DiffFlags): Promise<void> {
  if (pathA === "-" && pathB === "-") throw new InputError("Only one of the two files can be standard input.");
  const [pageA, pageB = pageA] = codePages(flags.ebcdic);
  const catalog = await catalogFor(flags);
  await withInput(pathA, (sourceA, nameA) =>
    withInput(pathB, (sourceB, nameB) => {
      const a = open(sourceA, nameA, catalog, { function: flags.function, ebcdic: pageA }, sourceB);
      const b = open(sourceB, nameB, catalog, { function: flags.function, ebcdic: pageB }, sourceA);
      return report(a, b, catalog, flags);
    }),
  );
}

function codePages(given: string[] = []): ReadFileOptions["ebcdic"][] {
  if (given.length > 2) throw new InputError("Give --ebcdic once for both files, or once for each.");
  return given.map((page) => {
    if (page === "cp037" || page === "cp1047") return page;
    throw new InputError(`--ebcdic must be cp037 or cp1047, not ${quote(page)}.`);
  });
}

/** A file that does not name its function is taken to be what the header of the `other` says. */
function open(
  source: ByteSource,
  name: string,
  catalog: Catalog,
  options: ReadFileOptions,
  other: ByteSource,
): RecordFile {
  try {
    return readRecordFile(source, catalog, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const named = findHeader(singleByteView(other))?.created;
    const mayBeBare = named !== undefined && options.function === undefined;
    if (mayBeBare) return open(source, name, catalog, { ...options, function: named }, other);
    throw new InputError(`${name}: ${error.message}`);
  }
}

async function report(a: RecordFile, b: RecordFile, catalog: Catalog, flags: DiffFlags): Promise<void> {
  const { ignore = [], key = [], max, values } = flags;
  const comparisons = diffFiles(a, b, catalog, { ignore, key });
  if (envelopesDiffer(a, b)) {
    printNotice(`A has the envelope ${a.envelope} and B has ${b.envelope}, so only the details are compared.`);
  }
  const counts: DiffCounts = { same: 0, changed: 0, onlyInA: 0, onlyInB: 0 };
  let different = 0;
  function* lines(): Generator<string> {
    for (const comparison of comparisons) {
      const outcome = outcomeOf(comparison);
      counts[outcome]++;
      if (outcome === "same") continue;
      // Set at once, since a reader such as `head` may end the run.
      process.exitCode = EXIT.rejected;
      if (++different <= max) yield comparisonText(comparison, values);
    }
    if (!a.stopped && !b.stopped) yield countsText(counts, max);
  }
  await writeOutput(lines());
  for (const [side, { warnings, problems }] of Object.entries({ A: a, B: b })) {
    for (const notice of [...warnings, ...problems]) printNotice(`${side}: ${notice}`);
  }
  // Two files cannot be called the same if one is damaged, or was not read to its end.
  const isDamaged = a.problems.length + b.problems.length > 0;
  if (a.stopped || b.stopped || (isDamaged && different === 0)) process.exitCode = EXIT.usage;
}
