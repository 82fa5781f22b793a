import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import { MOST_NAMES, type Names, NamesContext } from "../directory.js";

export interface ControlProps {
  id?: string;
  disabled?: boolean;
  "aria-label"?: string;
  "aria-invalid"?: boolean;
  "aria-describedby"?: string;
  value: string;
  onChange(value: string): void;
}

/** Chooses a participant or a security by its name. Of too many for a list, the ID is typed. */
export function Picker({ of, any, onChange, ...control }: ControlProps & { of: keyof Names; any?: string }): VNode {
  const names = new Map(useContext(NamesContext)[of]);
  if (names.size >= MOST_NAMES) return <input {...control} onChange={(event) => onChange(event.currentTarget.value)} />;
  if (control.value && !names.has(control.value)) names.set(control.value, "");
  const options = [...names].map(([id, name]) => ({ id, text: name ? `${name} (${id})` : id }));
  return (
    <select {...control} onChange={(event) => onChange(event.currentTarget.value)}>
      <option value="">{any}</option>
      {options
        .sort((a, b) => (a.text < b.text ? -1 : 1))
        .map(({ id, text }) => (
          <option key={id} value={id}>
            {text}
          </option>
        ))}
    </select>
  );
}
