import type { VNode } from "preact";
import type { JournalError } from "../../store/journal-entry.js";
import { codeOf } from "../errors.js";
import { columns, words } from "../format.js";
import { NameOf } from "../parts/named.js";
import { type ExactValue, type FieldInfo, isRaw } from "../record-values.js";
import { Explained } from "../terms/explained.js";
import { NUMBER_TYPES } from "../typed-values.js";

interface FieldRowProps {
  field: FieldInfo;
  value: ExactValue | undefined;
  /** The field's text in the record as it stands. */
  written: string;
  /** Why the value does not fit the field. */
  problem: string | undefined;
  errors: JournalError[];
  onChange(value: ExactValue): void;
  onPoint(name: string | undefined): void;
}

function hintFor({ type, decimals }: FieldInfo): string | undefined {
  if (type === "date") return "yyyy-mm-dd or m/d/yyyy";
  if (type === "time") return "hh:mm:ss";
  if (!NUMBER_TYPES.includes(type)) return undefined;
  return decimals > 0 ? `0.${"0".repeat(decimals)}` : "0";
}

export function FieldRow({ field, value, written, problem, errors, onChange, onPoint }: FieldRowProps): VNode {
  const { name, codes, length } = field;
  const raw = isRaw(value);
  const text = raw ? value.raw : String(value ?? "");
  const wrong = problem !== undefined || errors.length > 0;
  const control = {
    id: `field-${name}`,
    "aria-invalid": wrong,
    "aria-describedby": `about-${name}`,
    onFocus: () => onPoint(name),
    onBlur: () => onPoint(undefined),
  };
  const choices = new Map(Object.entries(codes ?? {}).map(([code, meaning]) => [code.trimEnd(), meaning]));
  if (!choices.has(text)) choices.set(text, text === "" ? "" : "Not a known code");
  if (!choices.has("")) choices.set("", "");

  return (
    <tr class={wrong ? "wrong" : undefined}>
      <td class="figures muted">{columns(field)}</td>
      <th scope="row">
        <label for={control.id}>{words(name)}</label>
      </th>
      <td>
        {codes && !raw ? (
          <select {...control} value={text} onChange={(event) => onChange(event.currentTarget.value)}>
            {[...choices].map(([code, meaning]) => (
              <option key={code} value={code}>
                {[code || "(blank)", meaning].filter(Boolean).join(" – ")}
              </option>
            ))}
          </select>
        ) : (
          <input
            {...control}
            class="mono"
            value={text}
            placeholder={raw ? `${length} bytes, as typed` : hintFor(field)}
            autocomplete="off"
            spellcheck={false}
            onInput={({ currentTarget }) => onChange(raw ? { raw: currentTarget.value } : currentTarget.value)}
          />
        )}
        <NameOf id={written.trim()} />
      </td>
      <td>
        <input
          type="checkbox"
          aria-label={`Raw text for ${words(name)}`}
          checked={raw}
          onChange={() => onChange(raw ? text.trim() : { raw: (problem ? text : written).trimEnd() })}
        />
      </td>
      <td id={control["aria-describedby"]}>
        {problem && <p class="wrong">{problem}</p>}
        {errors.map((error) => (
          <p key={error.errorCode} class="wrong">
            <code>{codeOf(error)}</code> {error.text}
          </p>
        ))}
        {!wrong && (
          <span class="muted">
            <Explained>{field.about}</Explained>
          </span>
        )}
        {!wrong && field.onlyWhen && <p class="muted">Only when {field.onlyWhen}</p>}
      </td>
    </tr>
  );
}
