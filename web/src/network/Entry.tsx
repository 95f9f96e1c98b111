import { useId, useState } from "preact/hooks";

interface Props {
  label: string;
  /** In a table, whose headings say what it is. */
  unlabelled?: boolean;
  unit?: string;
  text: string;
  /** Takes the text, or says why it cannot. */
  onEnter: (text: string) => string | undefined;
}

/** A field that takes effect on Enter or when it is left. Enter here never hands in the answers. */
export function Entry({ label, unlabelled, unit, text, onEnter }: Props) {
  const id = useId();
  const [draft, setDraft] = useState<{ over: string; typed: string; problem?: string }>();
  const pending = draft?.over === text ? draft : undefined;

  function commit(field: HTMLInputElement) {
    const typed = field.value;
    const problem = typed === text ? undefined : onEnter(typed.trim());
    // The form looks at this at once, before the next render.
    field.toggleAttribute("data-refused", problem !== undefined);
    setDraft(problem === undefined ? undefined : { over: text, typed, problem });
  }

  return (
    <span class="entry">
      <label>
        <span class={unlabelled ? "unseen" : undefined}>{label}</span>{" "}
        <input
          type="text"
          value={pending?.typed ?? text}
          autocomplete="off"
          autocapitalize="off"
          autocorrect="off"
          spellcheck={false}
          aria-invalid={pending?.problem !== undefined}
          aria-describedby={id}
          ref={(field) => {
            field?.toggleAttribute("data-refused", pending?.problem !== undefined);
          }}
          onInput={(event) => setDraft({ over: text, typed: event.currentTarget.value })}
          onBlur={(event) => pending && commit(event.currentTarget)}
          onKeyDown={(event) => {
            if (event.key === "Escape") setDraft(undefined);
            if (event.key !== "Enter") return;
            event.preventDefault();
            commit(event.currentTarget);
          }}
        />
      </label>{" "}
      <span id={id}>
        {unit}{" "}
        {pending?.problem !== undefined && (
          <span class="problem" role="alert">
            {pending.problem}
          </span>
        )}
      </span>
    </span>
  );
}

const NUMBER = /^-?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i;

/** A number or a quotient of two, with a decimal point or comma; else why it is not. */
export function readNumber(text: string): number | string {
  const terms = text.replace(/\s/g, "").replace("−", "-").split("/");
  const doubtful = terms.find((term) => /^-?[1-9]\d{0,2},\d{3}$/.test(term));
  if (doubtful !== undefined) return `Type ${doubtful.replace(",", "")} or ${doubtful.replace(",", ".")}.`;
  const [top = NaN, bottom = 1, ...more] = terms
    .map((term) => term.replace(",", "."))
    .map((term) => (NUMBER.test(term) ? Number(term) : NaN));
  return more.length === 0 && Number.isFinite(top / bottom) ? top / bottom : "Type a number, with no unit.";
}

interface NumberProps extends Omit<Props, "text" | "onEnter"> {
  value: number;
  /** Why this value will not do, if it will not. */
  refuse?: (value: number) => string | false;
  onChange: (value: number) => void;
}

export function NumberEntry({ value, refuse, onChange, ...rest }: NumberProps) {
  function onEnter(text: string) {
    const typed = readNumber(text);
    const problem = typeof typed === "string" ? typed : refuse?.(typed);
    if (problem) return problem;
    onChange(Number(typed));
  }
  return <Entry {...rest} text={String(Number(value.toPrecision(7)))} onEnter={onEnter} />;
}

export function unlessPositive(value: number): string | false {
  return value <= 0 && "It must be more than 0.";
}
