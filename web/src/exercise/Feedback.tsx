import type { Part, PartGrade } from "../api/sheet";
import { FindingList } from "../network/FindingList";
import { Markdown } from "../text/Markdown";
import { figures, points } from "../text/numbers";
import { VERDICTS } from "./marks";

/** With `earlier`, the field no longer holds the answer that this is about. */
export function Feedback({ grade, part, earlier }: { grade?: PartGrade; part: Part; earlier: boolean }) {
  // A diagnosis stays in view while the answer is being put right. Other verdicts would only mislead.
  const shown =
    grade && (earlier ? grade.verdict === "incorrect" || grade.verdict === "partial" : grade.verdict !== "unanswered");
  if (!shown) return null;
  const { verdict, message, possibleMistakes, design } = grade;
  const marks = design ?? grade.table ?? grade.curve;
  const mistake = marks ? undefined : grade.mistake;
  return (
    <div class={`feedback ${verdict}${earlier ? " earlier" : ""}`}>
      <span class="sign" aria-hidden="true">
        {VERDICTS[verdict].sign}
      </span>
      <div>
        {earlier && (
          <p class="muted">
            On your last answer{!part.choices && !part.table && !part.curve && `, ${grade.reading ?? ""}`}:
          </p>
        )}
        <p>
          {verdict === "follow-through" && <strong>Follow-through. </strong>}
          {part.choices && verdict === "incorrect" ? <Markdown text={message} inline /> : message}{" "}
          {verdict === "invalid" && "Mending only this costs no attempt."}
          {verdict === "partial" &&
            marks &&
            `It earns ${figures(marks.credit * part.points, 3)} of ${points(part.points)}.`}
          {mistake && <strong>{mistake.title}.</strong>}
        </p>
        {mistake && <p>{mistake.message}</p>}
        {marks?.mistakes.map(({ title, message }) => (
          <p>
            <strong>{title}.</strong> {message}
          </p>
        ))}
        {design && <FindingList findings={design.findings} />}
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
