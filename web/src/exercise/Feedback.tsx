import type { PartGrade } from "../api/sheet";
import { VERDICTS } from "./marks";

/** With `earlier`, the field no longer holds the answer that this is about. */
export function Feedback({ grade, earlier }: { grade: PartGrade; earlier: boolean }) {
  const { verdict, message, mistake, possibleMistakes } = grade;
  return (
    <div class={`feedback ${verdict}${earlier ? " earlier" : ""}`}>
      <span class="sign" aria-hidden="true">
        {VERDICTS[verdict].sign}
      </span>
      <div>
        {earlier && <p class="muted">On your last answer, {grade.reading}:</p>}
        <p>
          {verdict === "follow-through" && <strong>Follow-through. </strong>}
          {message} {verdict === "invalid" && "It costs no attempt."}
          {mistake && <strong>{mistake.title}.</strong>}
        </p>
        {mistake && <p>{mistake.message}</p>}
        {possibleMistakes && (
          <ul>
            {possibleMistakes.map(({ title, message }) => (
              <li>
                <strong>{title}?</strong> {message}
              </li>
            ))}
          </ul>
        )}
      </div>
    </div>
  );
}
