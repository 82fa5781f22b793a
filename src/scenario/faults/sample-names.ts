/** The samples that an output file can have, in the order in which they are listed. */
export const SAMPLE_NAMES = [
  "layouts",
  "codes",
  "largest",
  "smallest",
  "zero",
  "negative",
  "signs",
  "full-text",
  "blank-text",
  "awkward-text",
  "leap-day",
  "no-value",
  "empty",
] as const;
export type SampleName = (typeof SAMPLE_NAMES)[number];
