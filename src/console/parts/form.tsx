import type { ComponentChildren, VNode } from "preact";

interface FormProps {
  class?: string;
  onSubmit(values: Record<string, string>): unknown;
  children: ComponentChildren;
}

/** A form that hands over its named values instead of loading a page. */
export function Form({ onSubmit, ...rest }: FormProps): VNode {
  return (
    <form
      {...rest}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>);
      }}
    />
  );
}

export type Option = string | readonly [value: string, text: string];

interface ChoiceProps {
  label: string;
  options: readonly Option[];
  name?: string;
  value?: string;
  /** The text of a first option that has no value. */
  any?: string;
  onChange?(value: string): void;
}

export function Choice({ label, options, any, onChange, ...select }: ChoiceProps): VNode {
  const pairs = options.map((option) => (typeof option === "string" ? [option, option] : option));
  return (
    <label>
      <span>{label}</span>
      <select {...select} aria-label={label} onChange={(event) => onChange?.(event.currentTarget.value)}>
        {any && <option value="">{any}</option>}
        {pairs.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
