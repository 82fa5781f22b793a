import type { VNode } from "preact";
import type { JournalError } from "../../store/journal-entry.js";
import { columns, printable, words } from "../format.js";

const sentence = (text: string): string => (text.endsWith(".") ? text : `${text}.`);

export function codeOf({ fieldCode, errorCode }: Pick<JournalError, "fieldCode" | "errorCode">): string {
  if (fieldCode) return `${fieldCode} ${errorCode}`;
  return errorCode ? `CF2ERR ${errorCode}` : "Unreadable";
}

type Listed = Pick<JournalError, "fieldCode" | "errorCode" | "text" | "fix"> & Partial<JournalError>;

/** Each error with DTC's code, its cause and its fix. */
export function ErrorList({ errors }: { errors: readonly Listed[] }): VNode | null {
  if (errors.length === 0) return null;
  return (
    <ul class="errors" aria-label="Errors">
      {errors.map(({ field, position = 0, length = 0, value = "", text, fix, ...code }, index) => (
        <li key={index}>
          <code class="badge bad">{codeOf(code)}</code>
          <div>
            <b>{sentence(text)}</b>
            {fix && <p>Fix: {sentence(fix)}</p>}
          </div>
          {field && length > 0 && (
            <p class="muted place">
              {words(field)}, {length > 1 ? "columns" : "column"} {columns({ position, length })}
              <br />
              {value.trim() ? <code>{printable(value.trimEnd().slice(0, 40))}</code> : "blank"}
            </p>
          )}
        </li>
      ))}
    </ul>
  );
}
