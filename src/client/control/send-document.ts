import { readFile } from "node:fs/promises";
import { InputError, messageOf, type Problem } from "../../config/input-error.js";

/**
 * Sends a file, its bytes or a value as bytes. The host knows them only as `name`, so the places of its mistakes are
 * put back as the caller knows them: a file has its path, and a value has no lines.
 */
export async function sendDocument<Answer>(
  name: string,
  source: string | object,
  send: (bytes: Buffer) => Promise<Answer>,
): Promise<Answer> {
  if (Buffer.isBuffer(source)) return send(source);
  const isFile = typeof source === "string" && name === "scenario";
  const bytes = isFile ? await bytesOf(source) : Buffer.from(JSON.stringify(source ?? null));
  return send(bytes).catch((error: unknown) => {
    if (!(error instanceof InputError && error.details.problems)) throw error;
    const problems = (error.details.problems as Problem[]).map((problem) => {
      if (problem.file !== name) return problem;
      return isFile ? { ...problem, file: source } : { ...problem, line: undefined };
    });
    const message = error.message.replace(
      new RegExp(`^( *)${name}(:\\d+)?(?=:| has )`, "gm"),
      (_place, indent, line = "") => (isFile ? `${indent}${source}${line}` : `${indent}${name}`),
    );
    throw new InputError(message, error.kind, { problems });
  });
}

function bytesOf(file: string): Promise<Buffer> {
  return readFile(file).catch((error: unknown) => {
    throw new InputError(`Cannot read ${file}: ${messageOf(error)}`);
  });
}
