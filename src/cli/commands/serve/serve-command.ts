import { renameSync, writeFileSync } from "node:fs";
import type { Command } from "commander";
import { InputError, messageOf } from "../../../config/input-error.js";
import { LIMITS, type Limits, MOST_SECONDS } from "../../../host/limits.js";
import type { Ports, Server, StartOptions } from "../../../server/open-server.js";
import { MOST_SANDBOXES } from "../../../server/sandboxes/defaults.js";
import {
  envOption,
  functionsOption,
  portNumber,
  switchIsOn,
  wholeNumberBetween,
  withExamples,
} from "../../options/options.js";

interface ServeFlags extends Omit<StartOptions, "scenario"> {
  scenario?: string;
  readyFile?: string;
  logLevel: string;
}

const SWITCHES = ["strict", "tls", "legacySsh", "sandboxesOnly"];
const LOG_LEVELS = ["trace", "debug", "info", "warn", "error", "fatal", "silent"];

export function addServeCommand(program: Command): void {
  const limitOptions = Object.entries(LIMITS).map(([name, { value, about }]) => ({
    name,
    option: envOption(`--max-${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)} <n>`, about)
      .argParser(wholeNumberBetween(1, name.endsWith("Seconds") ? MOST_SECONDS : Number.MAX_SAFE_INTEGER))
      .default(value)
      .helpGroup("Limits:"),
  }));
  const options = [
    envOption("--host <address>", "address to listen on; off loopback the API needs a token").default("127.0.0.1"),
    envOption("--sftp-port <port>", "0 picks a free port").argParser(portNumber).default(2222),
    envOption("--mdh-port <port>", "0 picks a free port").argParser(portNumber).default(6262),
    envOption("--http-port <port>", "0 picks a free port").argParser(portNumber).default(8080),
    envOption("--ready-file <file>", "write the ports here, as JSON, once all doors listen"),
    envOption("--scenario <file>", "a YAML or JSON scenario in place of the demo"),
    envOption(
      "--now <time>",
      "start frozen at this ISO time (Eastern if it has no offset), or follow the `real` clock",
    ),
    envOption("--data <dir>", "keep the state here across restarts"),
    envOption("--certs <dir>", "keep host keys and the TLS certificate here"),
    functionsOption(),
    envOption("--schedules <dir>", "your own holidays and windows"),
    envOption("--exercises <dir>", "your own training scenarios"),
    envOption("--strict", "refuse slips in transport rather than repair them"),
    envOption("--tls", "encrypt HTTP and MDH with TLS"),
    envOption("--token <token>", "bearer token for the HTTP API"),
    envOption("--legacy-ssh", "also offer SSH algorithms built on SHA-1"),
    envOption("--sandbox-ports <from-to>", "where sandboxes get ports of their own (default: any free ones)"),
    envOption("--sandboxes-only", "close the server's own host to SFTP and MDH"),
    envOption("--log-level <level>", "how much to log, to standard error").choices(LOG_LEVELS).default("info"),
    envOption("--max-sandboxes <n>", "sandboxes at one time; 0 turns them off")
      .argParser(wholeNumberBetween(0, Number.MAX_SAFE_INTEGER))
      .default(MOST_SANDBOXES)
      .helpGroup("Limits:"),
  ];
  const command = program.command("serve").description("run the host");
  for (const option of [...options, ...limitOptions.map(({ option }) => option)]) command.addOption(option);
  withExamples(command, "ccfsim serve", "ccfsim serve --scenario offers.yaml --now 2026-03-10T10:30 --data state");
  command.action((flags: ServeFlags) => {
    const limits = limitOptions.map(({ name, option }) => [name, command.getOptionValue(option.attributeName())]);
    const switches = Object.fromEntries(SWITCHES.map((name) => [name, switchIsOn(command, name)]));
    return serve({ ...flags, ...switches, limits: Object.fromEntries(limits) as Limits });
  });
}

async function serve(flags: ServeFlags): Promise<void> {
  const [{ openServer }, { createLogger }, { bannerOf }] = await Promise.all([
    import("../../../server/open-server.js"),
    import("./logger.js"),
    import("./banner.js"),
  ]);
  const server = await openServer({ ...flags, logger: await createLogger(flags.logLevel) });
  stopOnSignal(server);
  try {
    process.stdout.write(await bannerOf(server, flags));
    if (flags.readyFile) writeReadyFile(flags.readyFile, server.ports);
  } catch (error) {
    await server.stop();
    throw error;
  }
}

function stopOnSignal(server: Server): void {
  // Once only: a second signal ends the process at once, which the database survives.
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => {
      server.stop().catch((error: unknown) => {
        server.host.log.error({ err: error }, "could not stop cleanly");
        process.exitCode = 1;
      });
    });
  }
}

function writeReadyFile(file: string, ports: Ports): void {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, `${JSON.stringify(ports)}\n`);
    renameSync(draft, file);
  } catch (error) {
    throw new InputError(`Cannot write the ready file ${file}: ${messageOf(error)}`);
  }
}
