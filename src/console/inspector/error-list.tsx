import type { VNode } from "preact";
import type { JournalError } from "../../store/journal-entry.js";
import { codeOf, hasPlace } from "../errors.js";
import { columns, printable, words } from "../format.js";
import { Button } from "../parts/button.js";
import { Explained } from "../terms/explained.js";

const sentence = (text: string): string => (text.endsWith(".") ? text : `${text}.`);

type Listed = Pick<JournalError, "fieldCode" | "errorCode"> & Partial<JournalError>;

/** Each error with DTC's code, its cause and its fix. */
export function ErrorList({
  errors,
  onPick,
}: {
  errors: readonly Listed[];
  onPick?(field: string): void;
}): VNode | null {
  if (errors.length === 0) return null;
  return (
    <ul class="errors" aria-label="Errors">
      {errors.map(
        ({ field, position = 0, length = 0, value = "", text = "The code is not known", fix, ...code }, index) => (
          <li key={index}>
            <code class="badge bad">{codeOf(code)}</code>
            <div>
              <b>
                <Explained>{sentence(text)}</Explained>
              </b>
              {fix && (
                <p>
                  Fix: <Explained>{sentence(fix)}</Explained>
                </p>
              )}
            </div>
            {field !== undefined && hasPlace({ field, length }) && (
              <p class="muted place">
                {onPick && field ? (
                  <Button class="link" onClick={() => onPick(field)}>
                    {words(field)}
                  </Button>
                ) : (
                  words(field)
                )}
                {field && ", "}
                {length > 1 ? "columns" : "column"} {columns({ position, length })}
                <br />
                {value.trim() ? <code>{printable(value.trimEnd().slice(0, 40))}</code> : field && "blank"}
              </p>
            )}
          </li>
        ),
      )}
    </ul>
  );
}
