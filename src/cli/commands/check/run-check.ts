import { existsSync } from "node:fs";
import { wallClock } from "../../../calendar/clock.js";
import { parseInstant } from "../../../calendar/eastern.js";
import type { Catalog } from "../../../catalog/catalog.js";
import type { FunctionDefinition } from "../../../catalog/definitions.js";
import { InputError } from "../../../config/input-error.js";
import { readRecordFile } from "../../../formats/read-record-file.js";
import { type CheckOptions, everyError } from "../../../input/check-file.js";
import type { ByteSource } from "../../../records/bytes/byte-source.js";
import { Spool } from "../../../records/bytes/spool.js";
import { checkUserFile, type UserFileVerdict } from "../../../tools/check-user-file.js";
import { EXIT } from "../../exit-codes.js";
import { catalogFor, type Target, type ToolFlags } from "../../options/tool-options.js";
import { jsonLine } from "../../reports/json-line.js";
import { type PlacedError, verdictReport } from "../../reports/verdict-report.js";
import { withInput, writeOutput } from "../../tool-files.js";

export interface CheckFlags extends ToolFlags {
  scenario?: string;
  now?: string;
  schedules?: string;
  signon?: string;
  strict?: boolean;
  json?: boolean;
}

type Setting = Pick<CheckOptions, "catalog" | "now" | "host">;

export async function runCheck({ name, path }: Target, flags: CheckFlags): Promise<void> {
  const overflow = new Spool();
  try {
    const { rowOf, unit, ...verdict } = await withInput(path, (source, subject) =>
      inSetting(flags, (setting) => {
        const definition =
          name === undefined ? inputFunctionOf(source, setting.catalog) : setting.catalog.named(name, "input");
        return checkUserFile(source, {
          ...setting,
          definition,
          overflow,
          strict: flags.strict,
          signon: flags.signon,
          name: subject,
        });
      }),
    );
    function* errors(): Generator<PlacedError> {
      for (const error of everyError(verdict, overflow)) yield { ...error, row: rowOf(error.record) };
    }
    if (verdict.outcome !== "accepted") process.exitCode = EXIT.rejected;
    const scope =
      flags.scenario === undefined && verdict.outcome !== "refused"
        ? " Add --scenario for the edits that need the host's state."
        : "";
    await writeOutput(
      flags.json
        ? asJson(verdict, errors())
        : verdictReport({ ...verdict, summary: verdict.summary + scope, unit, errors: errors() }),
    );
  } finally {
    overflow.release();
  }
}

async function inSetting(
  flags: CheckFlags,
  check: (setting: Setting) => Promise<UserFileVerdict>,
): Promise<UserFileVerdict> {
  const { scenario, now, functions, schedules } = flags;
  if (scenario === undefined)
    return check({
      catalog: await catalogFor(flags),
      now: now === undefined || now === "real" ? wallClock() : parseInstant(now),
    });
  const { Host } = await import("../../../host/host.js");
  const host = await Host.open({
    scenario: scenario === "demo" && !existsSync(scenario) ? undefined : scenario,
    now,
    functions,
    schedules,
  });
  try {
    const { core } = host;
    return await core.transact((at) =>
      check({ catalog: core.catalog, now: at, host: { store: core.store, schedules: core.schedules } }),
    );
  } finally {
    await host.stop();
  }
}

function inputFunctionOf(source: ByteSource, catalog: Catalog): FunctionDefinition {
  const { kind, definition } = readRecordFile(source, catalog);
  if (kind === "transmission" || kind === "details") return definition;
  throw new InputError(
    `This is a file that the host sent for ${definition.name}, not one to send. \`ccfsim decode\` reads it and checks its counts.`,
  );
}

function* asJson(verdict: object, errors: Iterable<PlacedError>): Generator<string> {
  yield `${jsonLine({ ...verdict, errors: undefined }).slice(0, -1)},"errors":[`;
  let comma = "";
  for (const error of errors) {
    yield comma + jsonLine(error);
    comma = ",";
  }
  yield "]}\n";
}
