import type { ComponentChildren } from "preact";
import { useId, useRef, useState } from "preact/hooks";
import { useFile } from "../editing";
import type { Manuscript } from "../file/Manuscript";
import { doubtAboutMathematics } from "../file/mathematics";
import { fieldOf, isWithin, shorthandAt, type Path } from "../file/paths";
import { itemsIn, unitIn } from "../file/typing";
import { followValue } from "../file/variation";

export interface InputProps {
  label: string;
  /** What it belongs to, for those who cannot see the row that it is in. */
  of?: string;
  path: Path;
  /** A blank one leaves the file. */
  optional?: boolean;
  size?: "narrow" | "wide" | "long" | "formula";
  placeholder?: string;
  list?: string;
  /** In place of the text at `path`, with the way to write it. */
  text?: string;
  write?: (file: Manuscript, text: string) => unknown;
  onEnter?: () => void;
  onLeave?: (changed: boolean) => void;
}

export function Labelled({ label, size, children }: { label: string; size?: string; children: ComponentChildren }) {
  return (
    <label class={`box ${size ?? ""}`}>
      <span>{label}</span>
      {children}
    </label>
  );
}

export function Input({ label, of, path, optional, size, text, write, onEnter, onLeave, ...rest }: InputProps) {
  const { file, faults, edit } = useFile();
  // What is typed stays as typed until the field is left, whatever the file makes of it.
  const [typed, setTyped] = useState<string>();
  const field = fieldOf(path);
  const owner = path.slice(0, -1);
  const short = shorthandAt(owner) === path.at(-1) ? fieldOf(owner) : undefined;
  const value = typed ?? text ?? file.text(path);
  const control = {
    "aria-label": of === undefined ? label : `${label} of ${of}`,
    "aria-invalid": faults.some((fault) => isWithin(fault.field, field) || fault.field === short),
    value,
    onFocus: onEnter,
    onInput({ currentTarget: { value: raw } }: { currentTarget: { value: string } }) {
      setTyped(raw);
      // Those who know spreadsheets begin every formula with “=”.
      const next = size === "formula" ? raw.replace(/^\s*=\s*/, "") : raw;
      edit(
        (into) => (write ? write(into, next) : optional ? into.setOrRemove(path, next) : into.set(path, next)),
        field,
      );
    },
    onBlur() {
      setTyped(undefined);
      onLeave?.(typed !== undefined);
    },
  };
  const doubt = size === "long" || size === "wide" ? doubtAboutMathematics(value) : undefined;
  return (
    <>
      <Labelled label={label} size={size}>
        {size === "long" ? (
          <textarea {...control} placeholder={rest.placeholder} rows={Math.max(2, value.split("\n").length)} />
        ) : (
          <input
            {...control}
            {...rest}
            type="text"
            autocomplete="off"
            autocapitalize="off"
            spellcheck={size === "wide"}
          />
        )}
      </Labelled>
      {doubt !== undefined && <p class="failure">{doubt}</p>}
    </>
  );
}

/** A given's value. As in a spreadsheet, “=” begins a formula. A bare number keeps the unit that was there. */
export function ValueInput({ after, ...props }: InputProps & { after?: (file: Manuscript, value: string) => void }) {
  const { file, edit } = useFile();
  const { path, optional } = props;
  const key = file.has([...path, "formula"]) ? "formula" : "value";
  const text = (key === "formula" ? "= " : "") + file.text([...path, key]);
  // Clearing the field on the way to another value must not lose the range or the unit.
  const before = useRef({ unit: "", vary: file.tree([...path, "vary"]) });

  function write(into: Manuscript, typed: string) {
    const [old, next] = typed.trimStart().startsWith("=") ? ["value", "formula"] : ["formula", "value"];
    if (optional && typed.trim() === "") {
      into.remove(path);
      return;
    }
    const value = unitIn(typed) === "" ? `${typed.trim()} ${before.current.unit}` : typed.replace(/^\s*=/, "");
    into.set([...path, next], value.trim());
    for (const stale of [old, next === "value" ? "unit" : "vary"]) into.remove([...path, stale]);
    if (next === "value" && before.current.vary !== "" && !into.has([...path, "vary"]))
      into.set([...path, "vary"], before.current.vary);
    if (next === "value") after?.(into, value.trim());
  }

  return (
    <Input
      {...props}
      path={[...path, key]}
      text={text}
      write={write}
      onEnter={() => {
        before.current = {
          unit: unitIn(text) ?? props.placeholder ?? "",
          vary: file.tree([...path, "vary"]),
        };
      }}
      onLeave={(changed) => changed && edit((into) => followValue(into, path))}
    />
  );
}

/** A list of short texts in one field. Semicolons set them apart where commas are decimal marks. */
export function ListInput(props: InputProps) {
  const { file } = useFile();
  const items = file.indices(props.path).map((index) => file.text([...props.path, index]));
  return (
    <Input
      {...props}
      text={items.join(items.some((item) => item.includes(",")) ? "; " : ", ")}
      write={(into, text) => into.set(props.path, itemsIn(text))}
    />
  );
}

interface SelectProps {
  label: string;
  of?: string;
  value: string;
  options: Record<string, string>;
  write: (file: Manuscript, value: string) => unknown;
}

export function Select({ label, of, value, options, write }: SelectProps) {
  const { edit } = useFile();
  return (
    <Labelled label={label} size="menu">
      <select
        aria-label={of === undefined ? label : `${label} of ${of}`}
        value={value}
        onChange={({ currentTarget: { value: next } }) => edit((into) => write(into, next))}
      >
        {Object.entries(Object.hasOwn(options, value) ? options : { [value]: value, ...options }).map(([id, words]) => (
          <option key={id} value={id}>
            {words}
          </option>
        ))}
      </select>
    </Labelled>
  );
}

interface TickProps {
  checked: boolean;
  write: (file: Manuscript, checked: boolean) => unknown;
  children: ComponentChildren;
}

export function Tick({ checked, write, children }: TickProps) {
  const { edit } = useFile();
  const id = useId();
  return (
    <label class="tick" for={id}>
      <input id={id} type="checkbox" checked={checked} onChange={() => edit((into) => write(into, !checked))} />
      <span>{children}</span>
    </label>
  );
}
