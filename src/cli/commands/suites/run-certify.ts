import { InputError } from "../../../config/input-error.js";
import {
  type CertifyOptions,
  certification,
  readCertification,
  suiteText,
} from "../../../suites/certify/certification.js";
import { writeOutput } from "../../tool-files.js";
import { matchingTests, runAndReport } from "./run-and-report.js";
import type { SuiteFlags } from "./suite-options.js";

export interface CertifyFlags extends SuiteFlags, CertifyOptions {
  print?: boolean;
}

export async function runCertify(functionName: string, flags: CertifyFlags): Promise<void> {
  if (flags.print) return printCases(functionName, flags);
  const name = `ccfsim certify ${functionName.toUpperCase()}`;
  await runAndReport(name, flags, async () => [readCertification(name, await certification(functionName, flags))]);
}

async function printCases(functionName: string, flags: CertifyFlags): Promise<void> {
  if (flags.junit || flags.html || flags.coverage || flags.sftpPort || flags.mdhPort || flags.jobs > 1) {
    throw new InputError(
      "--print runs nothing. Give reports, ports and --jobs to `ccfsim test`, with the printed suite.",
    );
  }
  const suites = matchingTests([await certification(functionName, flags)], flags.grep);
  await writeOutput(suites.map(suiteText));
}
