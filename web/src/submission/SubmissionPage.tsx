import { fetchSubmittedSheet, type SubmittedSheet } from "../api/marks";
import type { User } from "../api/session";
import type { Part } from "../api/sheet";
import { deduction, isAttempt, scoreOf, typedIn } from "../exercise/marks";
import { Statement } from "../exercise/Statement";
import { addressOf, inCourse, Link } from "../page/routes";
import { Title } from "../page/Title";
import { Unavailable } from "../page/Unavailable";
import { useLoaded } from "../page/useLoaded";
import { clock, zoneName } from "../text/times";
import { RegradeHistory } from "./RegradeHistory";
import "./submission.css";
import { SubmittedPart } from "./SubmittedPart";

const SHOWN = {
  full: "All of it was shown.",
  verdicts: "Only whether each answer was right was shown.",
  none: "None was shown.",
};

/** An attempt as its student saw it, for them and for the staff. */
export function SubmissionPage({ user, id }: { user: User; id: string }) {
  const { value: sheet, failure, reload } = useLoaded(() => fetchSubmittedSheet(id));
  if (sheet) return <Attempt user={user} sheet={sheet} />;
  return failure === undefined ? null : (
    <Unavailable title="This attempt did not open" reason={failure} retry={reload} />
  );
}

function Attempt({ user, sheet }: { user: User; sheet: SubmittedSheet }) {
  const { submission, problem, student, course, title = "Practice", timeZone } = sheet;
  const { parts } = problem;
  const { assignment } = submission;
  const typed = typedIn(submission, parts);
  const answer = (part: Part) => (
    <SubmittedPart key={part.id} sheet={sheet} part={part} text={typed[part.id] ?? ""} format={user.numberFormat} />
  );
  const firstWide = parts.findIndex((part) => part.design);
  const beside = firstWide < 0 ? parts : parts.slice(0, firstWide);

  return (
    <article class="submitted">
      <p class="eyebrow">
        {student.id === user.id || course === undefined || assignment === undefined ? (
          <Link to={addressOf(submission)}>{title}</Link>
        ) : (
          <Link to={inCourse(course, "assignments", assignment, "students", student.id)}>
            {student.name} in {title}
          </Link>
        )}{" "}
        › {submission.attempt === undefined ? "Not counted" : `Attempt ${submission.attempt}`}
      </p>
      <Title text={problem.title} />
      <section class="terms" aria-label="This attempt">
        <dl class="facts">
          <dt>Received</dt>
          <dd>
            {clock(submission.receivedAt, timeZone, "second")}{" "}
            {timeZone && <span class="muted">({zoneName(timeZone)})</span>}
            {submission.late && ", late"}
          </dd>
          <dt>Score</dt>
          <dd>
            {!isAttempt(submission) ? (
              "Nothing could be read."
            ) : submission.score === undefined ? (
              "Held back for now."
            ) : (
              <>
                <strong>{scoreOf(submission, parts)}</strong>
                {deduction(submission, parts)}
                {sheet.history.length > 0 && ", since it was regraded"}
              </>
            )}
          </dd>
          <dt>Feedback then</dt>
          <dd>{SHOWN[sheet.feedback]}</dd>
        </dl>
      </section>
      <div class="exercise">
        <Statement problem={problem} />
        <div>{beside.map(answer)}</div>
      </div>
      {parts.slice(beside.length).map(answer)}
      {sheet.history.length > 0 && <RegradeHistory sheet={sheet} />}
    </article>
  );
}
