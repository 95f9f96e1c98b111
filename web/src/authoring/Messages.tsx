import { useEditing } from "./editing";
import { FaultText } from "./FaultText";

export interface Notice {
  text: string;
  changed: boolean;
  /** The draft as it was just after what the text tells of. */
  source: string;
}

interface Props {
  notice?: Notice;
  onDismiss: () => void;
  faults?: boolean;
}

/** The first fault and the last notice, which stay in view however long the form is. */
export function Messages({ notice, onDismiss, faults: withFaults = true }: Props) {
  const { draft, faults, show } = useEditing();
  const [fault] = withFaults ? faults : [];
  return (
    <div class="messages" aria-live="polite">
      {notice?.source === draft.source && (
        <p class="notice">
          <span>{notice.text}</span>
          {notice.changed && (
            <button type="button" class="quiet" onClick={() => draft.undo()}>
              Undo that
            </button>
          )}
          <button type="button" class="quiet" onClick={onDismiss}>
            Close
          </button>
        </p>
      )}
      {fault && (
        <p class="failure">
          <span>
            <FaultText fault={fault} /> {faults.length > 1 && `There are ${faults.length} faults in all.`}
          </span>
          <button type="button" class="quiet" onClick={() => show(fault)}>
            Go to the fault
          </button>
        </p>
      )}
    </div>
  );
}
