import type { ComponentChildren } from "preact";
import { useContext, useId, useLayoutEffect } from "preact/hooks";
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

/** Why the form's request was refused, if it was for this field. The field then takes the focus. */
function useRefusal(id: string, label: string, name?: string): string | undefined {
  const { failure, onShown } = useContext(Refusal);
  const own = name !== undefined && failure?.field === name ? failure : undefined;

  useLayoutEffect(() => {
    if (!own) return;
    onShown?.(own);
    document.getElementById(id)?.focus();
  }, [own]);

  // The server's sentence begins with the field's name in the request.
  return own?.message.replace(`${own.field ?? ""}: `, () => `${label}: `).replace(/[^.?]$/, "$&.");
}

export function Field({
  label,
  name,
  help,
  children,
}: Described & { children: (control: Control) => ComponentChildren }) {
  const id = useId();
  const refusal = useRefusal(id, label, name);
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

/** A list that is typed one to a line. */
export function LinesField({ value, onInput, ...described }: Described & Pick<TextProps, "value" | "onInput">) {
  return (
    <Field {...described}>
      {(control) => (
        <textarea
          {...control}
          rows={2}
          spellcheck={false}
          value={value}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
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
