import type { Path } from "../config/input-error.js";
import type { HostOptions } from "../host/host.js";
import type { Step } from "./suite-schema.js";

/** A line of a suite's file. */
export interface Place {
  line: number;
  text: string;
}

/** A test that has been checked, and is ready to run. */
export interface Test {
  name: string;
  hostOptions: HostOptions & { now: string };
  signon: string;
  /** Of all the signons that the test knows, to be kept out of reports. */
  passwords: string[];
  steps: Step[];
  /** Where programs run, and where paths start from. */
  folder: string;
  /** Takes a path from the test. Undefined in a suite that has no file. */
  placeOf(path: Path): Place | undefined;
}

export interface Suite {
  /** Its file, if it has one. */
  name: string;
  tests: Test[];
  /** About how its file, and those of its scenarios, were read. */
  warnings: string[];
}
