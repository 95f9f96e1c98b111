import type { ComponentChildren } from "preact";
import { Outcome } from "./Outcome";
import { useAction } from "./useAction";

interface Props {
  work: () => Promise<unknown>;
  class?: string;
  label?: string;
  children: ComponentChildren;
}

/** A button that asks the server for something, with the outcome beneath it. */
export function ActionButton({ work, class: style, label, children }: Props) {
  const action = useAction();
  return (
    <div>
      <button
        type="button"
        class={style}
        aria-label={label}
        aria-disabled={action.busy}
        onClick={() => action.run(work)}
      >
        {children}
      </button>
      <Outcome of={action} />
    </div>
  );
}
