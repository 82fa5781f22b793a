import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { FormField } from "../../host/views/event-forms.js";
import { words } from "../format.js";
import { type ControlProps, Picker } from "../parts/picker.js";
import { Problem } from "../parts/states.js";
import { Explained } from "../terms/explained.js";
import { mistakesIn, type Typed } from "./form-values.js";
import { CHOICES } from "./kinds.js";

interface FieldsProps {
  fields: FormField[];
  typed: Typed;
  /** The host's last answer, whose mistakes are shown at their fields. */
  error: Error | undefined;
  locked?: readonly string[];
  onChange(typed: Typed): void;
}

export function Fields({ fields, typed, error, locked = [], onChange }: FieldsProps): VNode {
  const { byField, other } = mistakesIn(error, fields);
  const grid = useRef<HTMLDivElement>(null);
  useEffect(() => grid.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus(), [error]);
  return (
    <>
      <div class="form-grid" ref={grid}>
        {fields.map((field) => {
          const { name, count = 1 } = field;
          const [id, mistake] = [`event-${name}`, byField[name]];
          const texts = Array.from({ length: count }, (_, index) => typed[name]?.[index] ?? "");
          return (
            <div key={name}>
              <div class="row between">
                <label for={`${id}-0`}>{words(name)}</label>
                {field.required && <span class="muted">required</span>}
              </div>
              {texts.map((value, index) => (
                <Control
                  key={index}
                  field={field}
                  id={`${id}-${index}`}
                  aria-label={index > 0 ? `${words(name)} ${index + 1}` : undefined}
                  aria-invalid={mistake !== undefined}
                  aria-describedby={`${id}-about`}
                  disabled={locked.includes(name)}
                  value={value}
                  onChange={(text) => onChange({ ...typed, [name]: texts.with(index, text) })}
                />
              ))}
              <p id={`${id}-about`} class={mistake ? "wrong" : "muted"}>
                {mistake ?? <Explained>{field.about}</Explained>}
              </p>
            </div>
          );
        })}
      </div>
      <Problem error={other} />
    </>
  );
}

function Control({ field: { name, kind, choices = [] }, ...props }: ControlProps & { field: FormField }): VNode {
  if (kind === "participants" || kind === "securities") return <Picker of={kind} {...props} />;
  const { onChange, value, ...control } = props;
  if (kind === "flag") {
    return (
      <input
        {...control}
        type="checkbox"
        checked={value === "true"}
        onChange={({ currentTarget }) => onChange(currentTarget.checked ? "true" : "")}
      />
    );
  }
  if (kind === "choice") {
    return (
      <select {...control} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {["", ...choices].map((choice) => (
          <option key={choice} value={choice}>
            {[choice, CHOICES[name]?.[choice]].filter(Boolean).join(" – ")}
          </option>
        ))}
      </select>
    );
  }
  return (
    <input
      {...control}
      value={value}
      placeholder={kind === "date" ? "yyyy-mm-dd, m/d/yyyy or T+1" : undefined}
      autocomplete="off"
      onInput={({ currentTarget }) => onChange(currentTarget.value)}
    />
  );
}
