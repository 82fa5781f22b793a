import { existsSync } from "node:fs";
import { wallClock } from "../../../calendar/clock.js";
import { parseInstant } from "../../../calendar/eastern.js";
import type { Catalog } from "../../../catalog/catalog.js";
import type { FunctionDefinition } from "../../../catalog/definitions.js";
import { InputError } from "../../../config/input-error.js";
import { readRecordFile } from "../../../formats/read-record-file.js";
import { functionOfRows } from "../../../formats/rows/function-of-rows.js";
import type { CheckOptions } from "../../../input/check-file.js";
import type { ByteSource } from "../../../records/bytes/byte-source.js";
import type { Spool } from "../../../records/bytes/spool.js";
import { checkUserFile, type UserFileVerdict } from "../../../tools/check-user-file.js";
import { catalogFor, type ToolFlags } from "../../options/tool-options.js";
import { printNotice } from "../../reports/print.js";
import { withInput } from "../../tool-files.js";

export interface CheckFlags extends ToolFlags {
  scenario?: string;
  now?: string;
  schedules?: string;
  signon?: string;
  strict?: boolean;
  failOnWarning?: boolean;
  junit?: string;
  json?: boolean;
}

type Setting = Pick<CheckOptions, "now" | "host">;

/** What files are checked against: the function files alone, or a throw-away host too. */
export interface Checker {
  catalog: Catalog;
  /** No check sees what an earlier one did. */
  inSetting(check: (setting: Setting) => Promise<UserFileVerdict>): Promise<UserFileVerdict>;
  close(): Promise<void>;
}

export async function openChecker(flags: CheckFlags): Promise<Checker> {
  const { scenario, now, functions, schedules } = flags;
  if (scenario === undefined) {
    if (schedules !== undefined) printNotice("--schedules has no effect without --scenario.");
    const at = now === undefined || now === "real" ? wallClock() : parseInstant(now);
    return { catalog: await catalogFor(flags), inSetting: (check) => check({ now: at }), close: async () => {} };
  }
  const { Host } = await import("../../../host/host.js");
  const isDemo = scenario === "demo" && !existsSync(scenario);
  const host = await Host.open({ scenario: isDemo ? undefined : scenario, now, functions, schedules });
  const { core } = host;
  let isUsed = false;
  return {
    catalog: core.catalog,
    async inSetting(check) {
      if (isUsed) await host.scenario.reset();
      isUsed = true;
      return core.transact((at) => check({ now: at, host: { store: core.store, schedules: core.schedules } }));
    },
    close: () => host.stop(),
  };
}

export function checkPath(
  path: string,
  { catalog, inSetting }: Checker,
  options: Pick<CheckFlags, "strict" | "signon"> & { told?: FunctionDefinition; overflow: Spool },
): Promise<UserFileVerdict> {
  const { told, strict, signon, overflow } = options;
  return withInput(path, (source, name) => {
    const definition = told ?? inputFunctionOf(source, catalog);
    return inSetting((setting) =>
      checkUserFile(source, { ...setting, catalog, definition, overflow, strict, signon, name }),
    );
  });
}

function inputFunctionOf(source: ByteSource, catalog: Catalog): FunctionDefinition {
  const ofRows = functionOfRows(source, catalog.functions);
  if (ofRows?.direction === "input") return ofRows;
  const { kind, definition } = readRecordFile(source, catalog);
  if (kind === "transmission" || kind === "details") return definition;
  throw new InputError(
    `This is a file that the host sent for ${definition.name}, not one to send. \`ccfsim decode\` reads it and checks its counts.`,
  );
}
