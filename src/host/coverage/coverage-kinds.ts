/* The console loads this file too, so it imports nothing. */

/** What coverage counts, with the headings of its reports. */
export const COVERAGE_TITLES = {
  layouts: "Layouts",
  codes: "Codes",
  errors: "Errors",
  cf2errs: "CF2ERRs",
  ccfsumCodes: "CCFSUM codes",
  faults: "Faults",
};

export type CoverageKind = keyof typeof COVERAGE_TITLES;

export const COVERAGE_KINDS = Object.keys(COVERAGE_TITLES) as readonly CoverageKind[];
