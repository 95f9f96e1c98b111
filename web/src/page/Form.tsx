import { createContext, type ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Outcome } from "./Outcome";
import { useAction, type Action } from "./useAction";

/** The failure of the form that a field is in. */
export const Refusal = createContext<Action["failure"]>(undefined);

interface Props {
  /** The words on its button. */
  submit: string;
  /** A text that this returns is shown as the outcome. */
  onSubmit: () => Promise<unknown>;
  label?: string;
  /** Other buttons. */
  beside?: ComponentChildren;
  children?: ComponentChildren;
}

/** Shows a refusal beside the field that it names, or else by the button. */
export function Form({ submit, onSubmit, label, beside, children }: Props) {
  const action = useAction();
  const form = useRef<HTMLFormElement>(null);
  const [placed, setPlaced] = useState(false);

  useLayoutEffect(() => {
    const refused = form.current?.querySelector<HTMLElement>("[aria-invalid=true]");
    setPlaced(Boolean(refused));
    refused?.focus();
  }, [action.failure]);

  return (
    <form
      ref={form}
      class="form"
      aria-label={label}
      onInput={() => action.note !== undefined && action.clear()}
      onSubmit={(event) => {
        event.preventDefault();
        action.run(onSubmit);
      }}
    >
      <Refusal.Provider value={action.failure}>{children}</Refusal.Provider>
      <div>
        <div class="buttons">
          <button class="primary" aria-disabled={action.busy}>
            {submit}
          </button>
          {beside}
        </div>
        <Outcome of={placed ? {} : action} />
      </div>
    </form>
  );
}
