import { createContext, type ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Outcome } from "./Outcome";
import { useAction, type Action } from "./useAction";

type Failed = Action["failure"];

/** The failure of the form that a field is in. A field that shows it says so, and the form then does not. */
export const Refusal = createContext<{ failure?: Failed; onShown?: (failure: Failed) => void }>({});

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
  const [placed, setPlaced] = useState<Failed>();

  return (
    <form
      class="form"
      aria-label={label}
      onInput={() => action.note !== undefined && action.clear()}
      onSubmit={(event) => {
        event.preventDefault();
        action.run(onSubmit);
      }}
    >
      <Refusal.Provider value={{ failure: action.failure, onShown: setPlaced }}>{children}</Refusal.Provider>
      <div>
        <div class="buttons">
          <button class="primary" aria-disabled={action.busy}>
            {submit}
          </button>
          {beside}
        </div>
        <Outcome of={action.failure && action.failure === placed ? {} : action} />
      </div>
    </form>
  );
}
