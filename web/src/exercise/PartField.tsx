import type { ComponentChildren } from "preact";
import type { NumberFormat } from "../api/session";
import type { Part, PartGrade, Reading } from "../api/sheet";
import { Markdown } from "../text/Markdown";
import { points } from "../text/numbers";
import type { Desk } from "./desk";
import { Feedback } from "./Feedback";
import { useReading } from "./useReading";

interface Props {
  desk: Desk;
  part: Part;
  format: NumberFormat;
  text: string;
  /** The text that `grade` is about. */
  markedText: string;
  grade?: PartGrade;
  onInput: (text: string) => void;
  children: ComponentChildren;
}

export function PartField({ desk, part, format, text, markedText, grade, onInput, children }: Props) {
  const id = `part-${part.id}`;
  const changed = text !== markedText;
  const live = useReading(desk, part.id, changed ? text : "", format);
  const { reading, note, problem }: Reading = changed ? live : { reading: grade?.reading };
  return (
    <div class="part" role="group" aria-label={`Part ${part.label}`} tabIndex={-1}>
      <label for={id}>
        <b>({part.label})</b> <Markdown text={part.ask} inline />
      </label>
      <span class="points">{points(part.points)}</span>
      <div class="answer">
        <input
          id={id}
          type="text"
          value={text}
          onInput={(event) => onInput(event.currentTarget.value)}
          autocomplete="off"
          autocapitalize="off"
          autocorrect="off"
          spellcheck={false}
          aria-invalid={changed ? problem !== undefined : grade?.verdict === "invalid"}
          aria-describedby={`${id}-unit ${id}-reading ${id}-feedback`}
        />
        <span id={`${id}-unit`}>{part.unit}</span>
        <span id={`${id}-reading`} class="reading" aria-live={changed ? "polite" : "off"}>
          {reading === undefined ? problem : `Read as ${reading}`}
          {note !== undefined && `. ${note}`}
        </span>
      </div>
      <div id={`${id}-feedback`} aria-live="polite">
        <Feedback grade={grade} part={part} earlier={changed} />
      </div>
      {children}
    </div>
  );
}
