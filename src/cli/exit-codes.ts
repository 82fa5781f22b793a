export const EXIT = {
  success: 0,
  /** The host rejected something. */
  rejected: 1,
  /** Wrong usage, or input that cannot be read. */
  usage: 2,
  couldNotConnect: 3,
} as const;
