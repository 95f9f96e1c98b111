import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Field } from "./Field";

/** A link or a token to pass on. */
export function Copyable({ label, text, help }: { label: string; text: string; help?: ComponentChildren }) {
  return (
    <Field label={label} help={help}>
      {(control) => (
        <span class="with-unit copyable">
          <input {...control} readOnly value={text} onFocus={(event) => event.currentTarget.select()} />
          <CopyButton key={text} label={label} text={text} />
        </span>
      )}
    </Field>
  );
}

export function CopyButton({ label, text, class: style }: { label: string; text: string; class?: string }) {
  const [copied, setCopied] = useState(false);

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch {
      // A page that came over plain HTTP has no clipboard.
      prompt("Copy this:", text);
    }
  }

  return (
    <button type="button" class={style} aria-live="polite" onClick={() => void copy()} onBlur={() => setCopied(false)}>
      {copied ? "Copied" : "Copy"}
      <span class="unseen">: {label}</span>
    </button>
  );
}
