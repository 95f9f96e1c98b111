import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

interface Props {
  action: string;
  note?: string;
  /** Whether there is already something to show. */
  needed: boolean;
  children: ComponentChildren;
}

/** A button that stands in for an editor, whose code is fetched only once it is wanted. */
export function Opener({ action, note, needed, children }: Props) {
  const [opened, setOpened] = useState(needed);
  if (needed && !opened) setOpened(true);

  function open(button: HTMLElement) {
    // The button goes, and the focus must not go with it.
    button.closest<HTMLElement>(".part")?.focus({ preventScroll: true });
    setOpened(true);
  }

  return opened ? (
    <>{children}</>
  ) : (
    <p class="opener">
      <button type="button" onClick={(event) => open(event.currentTarget)}>
        {action}
      </button>
      {note !== undefined && <span class="muted">{note}</span>}
    </p>
  );
}
