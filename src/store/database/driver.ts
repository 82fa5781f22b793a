import { createRequire } from "node:module";
import { InputError, messageOf } from "../../config/input-error.js";
import { once } from "../../config/once.js";

export type DriverValue = string | number | Uint8Array | null;

/** The part of the `node:sqlite` API that the store uses. Node 20's types do not have it. */
export interface Database {
  readonly isOpen: boolean;
  readonly isTransaction: boolean;
  exec(sql: string): void;
  prepare(sql: string): Statement;
  function(name: string, body: (value: DriverValue) => null): void;
  close(): void;
}

export interface Statement {
  run(...values: DriverValue[]): { lastInsertRowid: number | bigint };
  get(...values: DriverValue[]): unknown;
  all(...values: DriverValue[]): unknown[];
  iterate(): Iterable<unknown>;
  columns(): { name: string; type: string | null }[];
  setReturnArrays(enabled: boolean): void;
}

interface Driver {
  DatabaseSync: new (path: string, options: { readOnly?: boolean }) => Database;
  StatementSync: { prototype: object };
}

const PACKAGE = "@photostructure/sqlite";

const nodesOwn = once(loadNodesOwn);

/** Opens a file, or ":memory:". */
export function connect(path: string, options: { readOnly?: boolean } = {}): Database {
  return new (nodesOwn() ?? loadPackaged()).DatabaseSync(path, options);
}

export function isPackagedDriver(): boolean {
  return nodesOwn() === undefined;
}

/** Prepares no statement, so that a database that is then refused can be closed at once (see close-database.ts). */
export function readPragma(database: Database, pragma: string): DriverValue {
  const values: DriverValue[] = [];
  database.function("report", (value) => {
    values.push(value);
    return null;
  });
  database.exec(`WITH found (value) AS (SELECT * FROM pragma_${pragma}) SELECT report(value) FROM found`);
  return values[0] ?? null;
}

function loadNodesOwn(): Driver | undefined {
  const { emitWarning } = process;
  // Node 22 warns on standard error, as it loads the module, that it is experimental.
  process.emitWarning = () => {};
  try {
    const own = process.getBuiltinModule?.("node:sqlite") as Driver | undefined;
    // This method came with 22.16, as did the last of the others that we need.
    return own && "setReturnArrays" in own.StatementSync.prototype ? own : undefined;
  } finally {
    process.emitWarning = emitWarning;
  }
}

function loadPackaged(): Driver {
  try {
    return createRequire(import.meta.url)(PACKAGE) as Driver;
  } catch (error) {
    const [cause] = messageOf(error).trim().split("\n");
    throw new InputError(
      `Node ${process.versions.node} on ${process.platform}-${process.arch} needs the package ${PACKAGE}, which did not load (${cause}). ` +
        "Use Node 22.16 or later, which has SQLite built in, or install ccfsim again with its optional dependencies.",
    );
  }
}
