import type { Standing } from "../api/courses";
import type { Answers, Part, PartGrade, Submission } from "../api/sheet";
import { addressOfSubmission, Link } from "../page/routes";
import { Markdown } from "../text/Markdown";
import { clock } from "../text/times";
import { attemptName, deduction, isAttempt, isStructure, ofPart, scoreOf, typedIn, VERDICTS } from "./marks";

interface Props {
  submissions: Submission[];
  parts: Part[];
  standing?: Standing;
  onRestore: (answers: Answers) => void;
}

export function Attempts({ submissions, parts, standing, onRestore }: Props) {
  if (submissions.length === 0) return null;
  return (
    <section class="attempts" aria-labelledby="attempts">
      <h2 id="attempts">Your attempts</h2>
      {submissions.map((submission) => {
        const typed = typedIn(submission, parts);
        return (
          <details key={submission.id}>
            <summary>
              <strong>{outcomeOf(submission, parts)}</strong>
              {deduction(submission, parts)}
              {submission.late && " · late"}
              {submission.id === standing?.mark?.submission &&
                standing.mark.comment === undefined &&
                " · this one counts"}{" "}
              <time dateTime={submission.receivedAt}>{clock(submission.receivedAt, standing?.timeZone, "second")}</time>
            </summary>
            {submission.message !== undefined && <p class="advice">{submission.message}</p>}
            <ul>
              {parts.map((part) => {
                const grade = ofPart(submission.parts, part) ?? keptUnmarked(submission, typed[part.id]);
                if (!grade || grade.verdict === "unanswered") return null;
                const { sign, name } = VERDICTS[grade.verdict];
                return (
                  <li>
                    <span>({part.label})</span>{" "}
                    <span>{isStructure(part) ? grade.reading : <Typed part={part} text={typed[part.id] ?? ""} />}</span>{" "}
                    <span class={grade.verdict}>
                      <span aria-hidden="true">{sign}</span> {grade.mistake?.title ?? name}
                    </span>
                  </li>
                );
              })}
            </ul>
            <div class="buttons">
              <button type="button" class="quiet" onClick={() => onRestore(typed)}>
                Put these answers back in the fields
              </button>
              {standing && <Link to={addressOfSubmission(submission.id)}>See the whole attempt</Link>}
            </div>
          </details>
        );
      })}
    </section>
  );
}

function outcomeOf(submission: Submission, parts: Part[]): string {
  if (submission.pending || submission.refused) return attemptName(submission);
  return isAttempt(submission) ? scoreOf(submission, parts) : "Not counted";
}

/** A refused submission has no verdicts, but what was sent is still listed. */
function keptUnmarked({ refused }: Submission, text = ""): PartGrade | undefined {
  return refused && text.trim() !== "" ? { verdict: "received", message: "" } : undefined;
}

function Typed({ part, text }: { part: Part; text: string }) {
  const choice = part.choices?.find(({ id }) => id === text);
  return choice ? <Markdown text={choice.text} inline /> : <>{text}</>;
}
