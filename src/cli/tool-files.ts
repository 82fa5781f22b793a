import { once } from "node:events";
import {
  accessSync,
  constants,
  createReadStream,
  createWriteStream,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { InputError, messageOf } from "../config/input-error.js";
import { CHUNK_BYTES, type HeldBytes } from "../records/bytes/byte-source.js";
import { fileSource } from "../records/bytes/file-source.js";
import { Spool } from "../records/bytes/spool.js";

/** Gives `use` the bytes of a file, or of standard input for `-`, and what to call them. */
export async function withInput<Result>(
  path: string,
  use: (source: HeldBytes, name: string) => Promise<Result>,
): Promise<Result> {
  const source = await openInput(path);
  try {
    return await use(source, path === "-" ? "Standard input" : path);
  } finally {
    source.release();
  }
}

async function openInput(path: string): Promise<HeldBytes> {
  const spool = new Spool();
  try {
    if (path !== "-" && statSync(path).isFile()) return fileSource(path);
    // A pipe can be read only once, and telling what a file is takes more than one look.
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) spool.append(chunk);
    return spool;
  } catch (error) {
    spool.release();
    throw new InputError(`Cannot read ${path}: ${messageOf(error)}`);
  }
}

/** Refuses an output that cannot be written, or that is one of `inputs` by any name. `role` says what those are. */
export function checkWritable(output: string, inputs: string[], role: string): void {
  if (output === "-") return;
  try {
    const existing = statSync(output, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error("it is a folder");
    if (inputs.some((input) => isSameFile(input, output))) throw new Error(`it is ${role}`);
    // As in `writeFile`: a device is written to, and a file is replaced where it really is.
    if (existing && !existing.isFile()) accessSync(output, constants.W_OK);
    else accessSync(dirname(existing ? realpathSync(output) : output), constants.W_OK);
  } catch (error) {
    throw new InputError(`Cannot write ${output}: ${messageOf(error)}.`);
  }
}

/** A device is not replaced, so it can be both read and written. A file that is missing has only its name. */
function isSameFile(input: string, output: string): boolean {
  const [read, written] = [input, output].map((path) => (existsSync(path) ? statSync(path) : undefined));
  if (!written) return resolve(input) === resolve(output);
  return written.isFile() && written.ino === read?.ino && written.dev === read.dev;
}

type Pieces = Iterable<string | Buffer>;

/** To standard output, as fast as its reader takes it, or to a file that appears only once it is whole. */
export async function writeOutput(pieces: Pieces, path?: string): Promise<void> {
  if (path !== undefined && path !== "-") return writeFile(batches(pieces), path);
  for (const batch of batches(pieces)) if (!process.stdout.write(batch)) await once(process.stdout, "drain");
}

async function writeFile(pieces: Pieces, path: string): Promise<void> {
  let draft: string | undefined;
  const giveUp = (signal: NodeJS.Signals): void => {
    if (draft) rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  };
  process.once("SIGINT", giveUp).once("SIGTERM", giveUp);
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe is written to, never replaced.
    if (existing && !existing.isFile()) return await pipeline(pieces, createWriteStream(path));
    const target = existing ? realpathSync(path) : path;
    draft = `${target}.${process.pid}.tmp`;
    const stream = createWriteStream(draft, { mode: existing?.mode });
    await once(stream, "open");
    await pipeline(pieces, stream);
    renameSync(draft, target);
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw error instanceof Error && "syscall" in error
      ? new InputError(`Cannot write ${path}: ${messageOf(error)}`)
      : error;
  } finally {
    process.off("SIGINT", giveUp).off("SIGTERM", giveUp);
  }
}

/** Joins small pieces of text, since a write for each record is slow. What came before a failure is still given. */
function* batches(pieces: Pieces): Generator<string | Buffer> {
  let pending = "";
  try {
    for (const piece of pieces) {
      if (typeof piece === "string") pending += piece;
      if (typeof piece === "string" && pending.length < CHUNK_BYTES / 4) continue;
      const text = pending;
      pending = "";
      if (text !== "") yield text;
      if (typeof piece !== "string") yield piece;
    }
  } catch (error) {
    if (pending !== "") yield pending;
    throw error;
  }
  if (pending !== "") yield pending;
}
