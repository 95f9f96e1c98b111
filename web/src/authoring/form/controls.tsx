import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { useFile } from "../editing";
import type { Manuscript } from "../file/Manuscript";
import { objectionTo } from "../file/names";
import { fieldOf, type Path } from "../file/paths";
import { renameDefined } from "../file/references";
import { Labelled } from "./inputs";
import { focusOn } from "./Spot";

type Change = (file: Manuscript) => unknown;

/** A name takes effect when it is left, since every name on the way to it would have to be free. */
export function NameInput({ path, rename }: { path: Path; rename?: (file: Manuscript, name: string) => void }) {
  const { file, edit, tell } = useFile();
  const old = String(path.at(-1));
  const [typed, setTyped] = useState<string>();
  const name = typed?.trim().replace(/\s+/g, "_") ?? old;
  const objection = name === old ? undefined : objectionTo(file, path, name);

  function commit() {
    setTyped(undefined);
    if (objection !== undefined) tell(`${old} keeps its name. ${objection}`, false);
    else if (name !== old)
      edit((into) => (rename ? rename(into, name) : renameDefined(into, String(path[0]), old, name)));
  }

  return (
    <Labelled label="Name" size="name">
      <input
        type="text"
        aria-label={`Name of ${old}`}
        aria-invalid={objection !== undefined}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={typed ?? old}
        // A new entry's name only stands in, and typing replaces it.
        onFocus={(event) => /^(given|step)\d+$/.test(old) && event.currentTarget.select()}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onKeyDown={(event) => event.key === "Enter" && commit()}
        onBlur={commit}
      />
    </Labelled>
  );
}

/** `add` says where the new thing is, and the cursor goes there. */
export function Add({ words, add }: { words: string; add: (file: Manuscript) => Path }) {
  const { edit } = useFile();
  return (
    <button type="button" class="quiet" onClick={() => edit((file) => focusOn(fieldOf(add(file))))}>
      {words}
    </button>
  );
}

export function Remove({ what, remove }: { what: string; remove: Change }) {
  const { edit } = useFile();
  function onClick({ currentTarget }: { currentTarget: HTMLElement }) {
    // The button may go with its row, and the focus must not go with it.
    currentTarget.closest<HTMLElement>("section, .section")?.focus({ preventScroll: true });
    edit(remove);
  }
  return (
    <button type="button" class="sign-button" aria-label={`Remove ${what}`} title="Remove" onClick={onClick}>
      ×
    </button>
  );
}

export function Order({ what, move }: { what: string; move: (file: Manuscript, by: number) => void }) {
  const { edit } = useFile();
  return (
    <>
      {[-1, 1].map((by) => (
        <button
          type="button"
          class="sign-button"
          aria-label={`Move ${what} ${by < 0 ? "up" : "down"}`}
          title={by < 0 ? "Move up" : "Move down"}
          onClick={({ currentTarget: button }) => {
            const row = button.closest("[data-spot]");
            const field = row?.getAttribute("data-spot") ?? "";
            edit((file) => move(file, by));
            // A row that has a name keeps the focus as it moves, so that the key can be pressed again.
            requestAnimationFrame(() =>
              document
                .querySelector<HTMLElement>(`[data-spot="${CSS.escape(field)}"] [title="${button.title}"]`)
                ?.focus(),
            );
          }}
        >
          {by < 0 ? "↑" : "↓"}
        </button>
      ))}
    </>
  );
}

interface SectionProps {
  title: string;
  help?: ComponentChildren;
  /** Shut until it is asked for. */
  folded?: boolean;
  children: ComponentChildren;
}

export function Section({ title, help, folded, children }: SectionProps) {
  const [open] = useState(!folded);
  return (
    <details class="section" open={open} tabIndex={-1}>
      <summary>
        <h2>{title}</h2>
      </summary>
      {help && <p class="help">{help}</p>}
      {children}
    </details>
  );
}

export function More({ of, words = "More", children }: { of: string; words?: string; children: ComponentChildren }) {
  return (
    <details class="fold">
      <summary>
        {words} <span class="unseen">of {of}</span>
      </summary>
      {children}
    </details>
  );
}
