import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "../../config/input-error.js";
import { Host } from "../../host/host.js";
import type { Server } from "../../server/open-server.js";
import type { Signon } from "../../store/collections/signons.js";
import type { Test } from "../suite.js";
import { Program } from "./program.js";
import { prepareScratch, programEnvironment } from "./program-environment.js";

/** For a program whose ports are fixed. Free ones are taken otherwise. */
export interface FixedPorts {
  sftpPort?: number;
  mdhPort?: number;
}

/** One test's host, and the programs and files that end with it. */
export class TestBench {
  private readonly programs: Program[] = [];
  private scratch: string | undefined;

  private constructor(
    private readonly test: Test,
    readonly host: Host,
    private readonly server?: Server,
  ) {}

  /** A test that runs no program opens no door. */
  static async open(test: Test, { sftpPort, mdhPort }: FixedPorts): Promise<TestBench> {
    if (!test.steps.some((step) => "run" in step)) return new TestBench(test, await Host.open(test.hostOptions));
    const { openServer } = await import("../../server/open-server.js");
    const server = await openServer({ ...test.hostOptions, sftpPort, mdhPort });
    return new TestBench(test, server.host, server);
  }

  /** The test's, as it is now: a step may have changed its password. */
  signon(): Signon {
    const signon = this.host.signons.find(this.test.signon);
    if (!signon) throw new InputError(`The host no longer has the signon ${this.test.signon}.`);
    return signon;
  }

  start(command: string): Program {
    const server = this.server as Server;
    if (this.scratch === undefined) {
      this.scratch = mkdtempSync(join(tmpdir(), "ccfsim-run-"));
      prepareScratch(this.scratch, server);
    }
    const environment = programEnvironment(this.scratch, server, this.signon(), this.test.hostOptions.functions);
    const program = new Program(command, this.test.folder, environment);
    this.programs.push(program);
    return program;
  }

  async close(): Promise<void> {
    await Promise.all(this.programs.map((program) => program.end()));
    await (this.server ?? this.host).stop();
    try {
      if (this.scratch !== undefined) rmSync(this.scratch, { recursive: true, force: true, maxRetries: 2 });
    } catch {
      // What a program has made read-only stays in the system's temporary folder. That is no verdict on it.
    }
  }
}
