/** Why a copybook cannot be read. `importCopybook` adds the file's name. */
export class CopybookError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

export type Warn = (line: number, message: string) => void;
