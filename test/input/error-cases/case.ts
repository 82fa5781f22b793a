/** Records that provoke one error. The last of them is rejected with exactly `area`, which is `code` unless given. */
export type ErrorCase = [
  code: string,
  records: string | string[],
  more?: { area?: string; now?: string; reject?: number },
];

export interface ErrorTable {
  function: string;
  recordLength: number;
  /** How many distinct pairs the function's guide lists. */
  pairsInGuide: number;
  login: { signon: string; password: string };
  scenario: object;
  cases: ErrorCase[];
}
