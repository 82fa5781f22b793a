import type { VNode } from "preact";
import type { InspectedRecord } from "../../host/inspection/record-page.js";
import { codeOf } from "../errors.js";
import { columns, grouped, printable, words } from "../format.js";
import { NameOf } from "../parts/named.js";
import { type FieldInfo, inUse, isIdentifier, isRaw, occurrencesUsed, textOf, valueAt } from "../record-values.js";
import { Explained } from "../terms/explained.js";

interface FieldTableProps {
  record: InspectedRecord;
  fields: FieldInfo[];
  active: string | undefined;
  onPoint(name: string | undefined): void;
}

/** What the contents stand for, where that is not plain from the contents. */
function meaningOf(field: FieldInfo, { text, values }: InspectedRecord): string {
  const contents = textOf(text, field).trimEnd();
  const [, coded] = Object.entries(field.codes ?? {}).find(([code]) => code.trimEnd() === contents) ?? [];
  const value = valueAt(values, field.name);
  if (coded || isRaw(value) || value === null || value === undefined) return coded ?? "";
  if (typeof value === "number") return isIdentifier(field) ? String(value) : grouped(value);
  return value.trim() === contents.trim() ? "" : value;
}

export function FieldTable({ record, fields, active, onPoint }: FieldTableProps): VNode {
  const errorsIn = (field: FieldInfo) => record.errors.filter((error) => error.field === field.name);
  const holds = (field: FieldInfo): boolean => /[^ 0\0]/.test(textOf(record.text, field)) || errorsIn(field).length > 0;
  const used = occurrencesUsed(fields, holds);
  const shown = fields.filter((field) => (field.type === "filler" ? holds(field) : inUse(field, used)));
  return (
    <table class="field-table" aria-label="Fields">
      <thead>
        <tr>
          <th>Columns</th>
          <th>Field</th>
          <th>Contents</th>
          <th>Reads as</th>
          <th>About</th>
        </tr>
      </thead>
      <tbody onMouseLeave={() => onPoint(undefined)}>
        {shown.map((field) => {
          const errors = errorsIn(field);
          return (
            <tr
              key={field.position}
              class={`${errors.length > 0 ? "wrong" : ""} ${field.name === active ? "active" : ""}`}
              onMouseEnter={() => onPoint(field.name)}
            >
              <td class="figures muted">{columns(field)}</td>
              <th scope="row">{field.type === "filler" ? "Filler" : words(field.name)}</th>
              <td>
                <span class={`contents ${errors.length > 0 ? "failing" : `tint-${fields.indexOf(field) % 4}`}`}>
                  {printable(textOf(record.text, field)).trimEnd().padEnd(Math.min(field.length, 20))}
                </span>
              </td>
              <td>
                {meaningOf(field, record)} <NameOf id={textOf(record.text, field).trim()} />{" "}
                {errors.map((error) => (
                  <code key={error.errorCode} class="badge bad">
                    {codeOf(error)}
                  </code>
                ))}
              </td>
              <td class="muted">
                <Explained>{field.about}</Explained>
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
