import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { InputError } from "../../config/input-error.js";

/** From CCFSIM_PASSWORD or a prompt. There is no flag, since other users of a machine can read a command line. */
export async function readPassword(signon: string): Promise<string> {
  if (process.env.CCFSIM_PASSWORD) return process.env.CCFSIM_PASSWORD;
  const password = process.stdin.isTTY ? await askUnseen(`Password for ${signon}: `) : "";
  if (password) return password;
  throw new InputError(`There is no password for ${signon}. Set CCFSIM_PASSWORD, or type it at a terminal's prompt.`);
}

function askUnseen(question: string): Promise<string> {
  // In raw mode the terminal echoes nothing, and readline's own echo goes nowhere.
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output: nowhere, terminal: true, historySize: 0 });
  process.stderr.write(question);
  return new Promise((resolve) => {
    let answer = "";
    reader.once("line", (line) => {
      answer = line;
      reader.close();
    });
    reader.once("SIGINT", () => {
      reader.close();
      process.kill(process.pid, "SIGINT");
    });
    reader.once("close", () => {
      process.stderr.write("\n");
      resolve(answer);
    });
  });
}
