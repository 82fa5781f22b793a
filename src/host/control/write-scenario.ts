import { hasMoreTokens } from "../../config/documents/nesting.js";
import type { DocumentLimits } from "../../config/documents/source-document.js";
import { yamlLibrary } from "../../config/documents/yaml-library.js";
import { pauseAt } from "../../input/pace.js";
import type { ExportedState } from "../../ledger/export-state.js";
import type { HeldBytes } from "../../records/bytes/byte-source.js";
import { Spool } from "../../records/bytes/spool.js";

export type ExportFormat = "json" | "yaml";

export interface ExportedText {
  /** The caller releases them. */
  bytes: HeldBytes;
  /** What `ccfsim serve` needs to load it, if it is over this host's limits. YAML says so in its last line too. */
  flags?: string;
}

/** The YAML library is slow, so the later rows of a long list are written as JSON, which is YAML too. */
const MOST_ROWS_IN_BLOCKS = 200;
const CHARACTERS_PER_WRITE = 64 * 1024;
/** Room for the line that names the flags. */
const SPARE_BYTES = 1000;

/** A scenario file, spooled a piece at a time with pauses between. */
export async function writeScenario(
  state: ExportedState,
  format: ExportFormat,
  limits: DocumentLimits,
): Promise<ExportedText> {
  const bytes = new Spool();
  try {
    let [pending, pieces] = ["", 0];
    for (const piece of format === "json" ? asJson(state) : asYaml(state)) {
      pending += piece;
      if (pending.length >= CHARACTERS_PER_WRITE) {
        bytes.append(Buffer.from(pending));
        pending = "";
      }
      const pause = pauseAt(++pieces);
      if (pause) await pause;
    }
    bytes.append(Buffer.from(pending));
    const flags = flagsFor(bytes, format, limits);
    if (flags && format === "yaml") bytes.append(Buffer.from(`# To load this, export it as JSON or give ${flags}\n`));
    return { bytes, flags };
  } catch (error) {
    bytes.release();
    throw error;
  }
}

function* asJson({ head, lists }: ExportedState): Generator<string> {
  yield JSON.stringify(head).slice(0, -1);
  for (const [name, rows] of lists) {
    let separator = "";
    yield `,\n"${name}":[`;
    for (const row of rows) {
      yield `${separator}\n${JSON.stringify(row)}`;
      separator = ",";
    }
    yield "]";
  }
  yield "}\n";
}

function* asYaml({ head, lists }: ExportedState): Generator<string> {
  const { stringify } = yamlLibrary();
  yield stringify(head);
  for (const [name, rows] of lists) {
    let count = 0;
    for (const row of rows) {
      if (count++ === 0) yield `${name}:\n`;
      yield count <= MOST_ROWS_IN_BLOCKS ? stringify([row]).replace(/^(?=.)/gm, "  ") : `  - ${JSON.stringify(row)}\n`;
    }
    if (count === 0) yield `${name}: []\n`;
  }
}

function flagsFor(
  bytes: Spool,
  format: ExportFormat,
  { documentBytes, yamlTokens }: DocumentLimits,
): string | undefined {
  const room = bytes.size + SPARE_BYTES;
  const isTooLarge = bytes.size > documentBytes;
  // No token is shorter than a character.
  const isTooLong =
    format === "yaml" && (isTooLarge || hasMoreTokens(bytes.read(0, bytes.size).toString(), yamlTokens));
  const flags = [isTooLarge && `--max-document-bytes ${room}`, isTooLong && `--max-yaml-tokens ${room}`];
  return flags.filter(Boolean).join(" ") || undefined;
}
