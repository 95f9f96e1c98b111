import { render, type ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import "./forms.css";

interface Question {
  title: string;
  text: ComponentChildren;
  /** The words on the button that goes ahead. */
  action: string;
  /** What must be typed first, where nothing can bring back what is lost. */
  typed?: string;
}

/** Asks in a modal dialog, and tells whether the user went ahead. */
export function confirm(question: Question): Promise<boolean> {
  const holder = document.body.appendChild(document.createElement("div"));
  return new Promise((resolve) => {
    function answer(agreed: boolean) {
      render(null, holder);
      holder.remove();
      resolve(agreed);
    }
    render(<Confirmation {...question} onAnswer={answer} />, holder);
  });
}

function Confirmation({ title, text, action, typed, onAnswer }: Question & { onAnswer: (agreed: boolean) => void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const [entry, setEntry] = useState("");

  useLayoutEffect(() => {
    dialog.current?.showModal();
    // The question belongs to the page that asked it.
    const cancel = () => dialog.current?.close();
    addEventListener("popstate", cancel);
    return () => removeEventListener("popstate", cancel);
  }, []);

  return (
    <dialog
      ref={dialog}
      class="confirmation"
      aria-labelledby="question"
      aria-describedby="question-text"
      onClose={(event) => onAnswer(event.currentTarget.returnValue === "agreed")}
    >
      <form method="dialog" class="form">
        <h2 id="question">{title}</h2>
        <div id="question-text">{text}</div>
        {typed !== undefined && (
          <label class="form-field">
            <span>
              To go ahead, type <strong>{typed}</strong>
            </span>
            <input
              autocomplete="off"
              autocapitalize="off"
              value={entry}
              onInput={(event) => setEntry(event.currentTarget.value)}
            />
          </label>
        )}
        <div class="buttons">
          {/* First, so that it takes the focus and a second Enter does no harm. */}
          <button type="button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
          <button
            class={typed === undefined ? "primary" : "primary grave"}
            value="agreed"
            disabled={typed !== undefined && entry.trim() !== typed}
          >
            {action}
          </button>
        </div>
      </form>
    </dialog>
  );
}
