import type { SubmittedSheet } from "../api/marks";
import type { Grade, Part } from "../api/sheet";
import { Feedback } from "../exercise/Feedback";
import { ofPart, VERDICTS } from "../exercise/marks";
import { percent } from "../text/numbers";
import { clock } from "../text/times";

/** Each regrade of a submission, with the feedback that it replaced. */
export function RegradeHistory({ sheet: { history, submission, problem, timeZone } }: { sheet: SubmittedSheet }) {
  return (
    <section class="attempts" aria-labelledby="regrades">
      <h2 id="regrades">Regrades</h2>
      {history.map((before, index) => {
        const after = history[index + 1] ?? submission;
        const changed = problem.parts.filter((part) => outcomeOf(before, part) !== outcomeOf(after, part));
        return (
          <details open={index === history.length - 1}>
            <summary>
              <strong>
                {before.score === undefined || after.score === undefined
                  ? "Regraded"
                  : `From ${percent(before.score)} to ${percent(after.score)}`}
              </strong>{" "}
              <time dateTime={before.replacedAt}>{clock(before.replacedAt, timeZone)}</time>
            </summary>
            <p>“{before.comment}”</p>
            {changed.map((part) => (
              <div>
                <p>
                  Part ({part.label}) became “{VERDICTS[ofPart(after.parts, part)?.verdict ?? "unanswered"].name}”.
                  Before:
                </p>
                <Feedback part={part} grade={ofPart(before.parts, part)} earlier={false} />
              </div>
            ))}
          </details>
        );
      })}
    </section>
  );
}

function outcomeOf(grade: Grade, part: Part): string {
  const { verdict = "unanswered", mistake, design, table, curve } = ofPart(grade.parts, part) ?? {};
  return [verdict, mistake?.id, (design ?? table ?? curve)?.credit].join();
}
