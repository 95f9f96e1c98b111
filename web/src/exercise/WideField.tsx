import type { ComponentChildren } from "preact";
import type { Part, PartGrade } from "../api/sheet";
import { Markdown } from "../text/Markdown";
import { points } from "../text/numbers";
import { Feedback } from "./Feedback";

/** What the field of any part is given. */
export interface FieldProps {
  part: Part;
  text: string;
  /** The text that `grade` is about. */
  markedText: string;
  grade?: PartGrade;
  /** Without it, the answer is only to be looked at. */
  onInput?: (text: string) => void;
  hints?: ComponentChildren;
}

/** The question above, and the feedback and hints below, an answer that is more than one box. */
export function WideField({ field, children }: { field: FieldProps; children: ComponentChildren }) {
  const { part, text, markedText, grade, hints } = field;
  return (
    <div class="part" role="group" aria-label={`Part ${part.label}`} tabIndex={-1}>
      <p class="ask" id={`ask-${part.id}`}>
        <b>({part.label})</b> <Markdown text={part.ask} inline />
      </p>
      <span class="points">{points(part.points)}</span>
      {children}
      <div aria-live="polite">
        <Feedback grade={grade} part={part} earlier={text !== markedText} />
      </div>
      {hints}
    </div>
  );
}
