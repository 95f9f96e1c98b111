import type { ComponentChildren } from "preact";
import { useContext, useId } from "preact/hooks";
import { Failure } from "./Failure";
import { Refusal } from "./Form";

interface Described {
  label: string;
  /** The field of the request, whose refusal is shown here. */
  name?: string;
  help?: ComponentChildren;
}

interface Control {
  id: string;
  "aria-describedby": string;
  "aria-invalid": boolean;
}

/** Why the form's request was refused, if it was for this field. */
export function useRefusal(name?: string): string | undefined {
  const failure = useContext(Refusal);
  if (name === undefined || failure?.field !== name) return undefined;
  const cause = failure.message.startsWith(`${name}: `) ? failure.message.slice(name.length + 2) : failure.message;
  return cause.charAt(0).toUpperCase() + cause.slice(1) + (/[.?]$/.test(cause) ? "" : ".");
}

export function Field({
  label,
  name,
  help,
  children,
}: Described & { children: (control: Control) => ComponentChildren }) {
  const id = useId();
  const refusal = useRefusal(name);
  return (
    <div class="form-field">
      <label for={id}>{label}</label>
      {children({ id, "aria-describedby": `${id}-help`, "aria-invalid": refusal !== undefined })}
      <div id={`${id}-help`}>
        {refusal !== undefined && <Failure message={refusal} />}
        {help && <p class="help">{help}</p>}
      </div>
    </div>
  );
}

interface TextProps extends Described {
  value: string;
  onInput: (value: string) => void;
  type?: "text" | "password" | "search" | "number" | "datetime-local";
  unit?: string;
  required?: boolean;
  autocomplete?: string;
  minLength?: number;
  min?: number;
  max?: number;
  step?: number | "any";
}

export function TextField({ label, name, help, onInput, unit, type = "text", ...input }: TextProps) {
  // Preact types each kind of input apart, and takes no union of them.
  const kind = type as "text";
  return (
    <Field label={label} name={name} help={help}>
      {(control) => (
        <span class="with-unit">
          <input
            autocomplete="off"
            autocapitalize="off"
            {...control}
            {...input}
            type={kind}
            onInput={(event) => onInput(event.currentTarget.value)}
          />
          {unit}
        </span>
      )}
    </Field>
  );
}

interface SelectProps<T extends string> extends Described {
  value: T;
  /** The words for each value. */
  options: Partial<Record<T, string>>;
  onChange: (value: T) => void;
}

export function SelectField<T extends string>({ value, options, onChange, ...described }: SelectProps<T>) {
  return (
    <Field {...described}>
      {(control) => (
        <select {...control} value={value} onChange={(event) => onChange(event.currentTarget.value as T)}>
          {Object.entries<string | undefined>(options).map(([option, words]) => (
            <option key={option} value={option}>
              {words}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function CheckField(props: Described & { checked: boolean; onChange: (checked: boolean) => void }) {
  const { checked, onChange, ...described } = props;
  return (
    <Field {...described}>
      {(control) => (
        <input
          {...control}
          type="checkbox"
          checked={checked}
          onChange={(event) => onChange(event.currentTarget.checked)}
        />
      )}
    </Field>
  );
}
