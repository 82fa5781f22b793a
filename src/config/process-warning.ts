export const WARNING_TYPE = "CcfsimWarning";

/** How the library warns when it has no log. Node prints it to standard error. */
export function processWarning(message: string): void {
  process.emitWarning(message, WARNING_TYPE);
}
