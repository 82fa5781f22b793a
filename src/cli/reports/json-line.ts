/** JSON that is safe on a terminal too: on its own it escapes only the first 32 control codes. */
export function jsonLine(value: object): string {
  return JSON.stringify(value).replace(/\p{Cc}/gu, (code) => `\\u${code.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
