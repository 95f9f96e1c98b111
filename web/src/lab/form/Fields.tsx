import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";
import type { Fault } from "../result/fault";
import { FaultNote } from "../result/Result";
import "./form.css";
import type { Field, Form } from "./useForm";

/** A form's fields, and beneath them what is wrong with them. */
export function Fields({ form, fault, children }: { form: Form; fault?: Fault; children?: ComponentChildren }) {
  const [beforeReset, setBeforeReset] = useState<{ restore: () => void }>();
  const { reset } = form;
  return (
    <div class="fields">
      {form.groups.map(({ legend, fields }) => (
        <fieldset key={legend}>
          <legend>{legend}</legend>
          {fields.map((field) => (
            <Row key={field.path} field={field} form={form} invalid={fault?.field === field.path} />
          ))}
        </fieldset>
      ))}
      {children}
      <FaultNote fault={fault} />
      <p class="reset">
        {(reset ?? beforeReset) && (
          <button
            type="button"
            class="quiet"
            onClick={() => (reset ? setBeforeReset({ restore: reset() }) : beforeReset?.restore())}
          >
            {reset ? "Back to the example" : "Back to my inputs"}
          </button>
        )}
      </p>
    </div>
  );
}

function Row({ field, form, invalid }: { field: Field; form: Form; invalid: boolean }) {
  const id = useId();
  const { path, label, unit, options, optional } = field;
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {options ? (
        <select
          id={id}
          value={form.texts[path]}
          aria-invalid={invalid}
          onChange={(event) => form.set(path, event.currentTarget.value)}
        >
          {Object.entries(options).map(([value, words]) => (
            <option value={value}>{words}</option>
          ))}
        </select>
      ) : (
        <>
          <input
            id={id}
            type="text"
            value={form.texts[path]}
            placeholder={optional ? "optional" : undefined}
            autocomplete="off"
            spellcheck={false}
            aria-invalid={invalid}
            aria-describedby={`${id}-unit`}
            onInput={(event) => form.set(path, event.currentTarget.value)}
          />
          <span id={`${id}-unit`} class="muted">
            {unit}
          </span>
        </>
      )}
    </div>
  );
}
