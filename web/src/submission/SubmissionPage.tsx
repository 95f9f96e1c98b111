import { fetchCourses } from "../api/courses";
import { fetchSubmission, fetchSubmissionKey, fetchSubmittedSheet, type SubmittedSheet } from "../api/marks";
import type { EditorHelp } from "../api/network";
import { isPassing } from "../api/patience";
import type { User } from "../api/session";
import type { Part, Submission } from "../api/sheet";
import { attemptName, deduction, isAttempt, isReduced, scoreOf, typedIn } from "../exercise/marks";
import { Statement } from "../exercise/Statement";
import { arrival } from "../exercise/waiting";
import { Loading } from "../page/Loaded";
import { addressOf, inCourse, Link } from "../page/routes";
import { Title } from "../page/Title";
import { Unavailable } from "../page/Unavailable";
import { useLoaded } from "../page/useLoaded";
import { SolutionPanel } from "../solution/SolutionPanel";
import { percent } from "../text/numbers";
import { clock, zoneName } from "../text/times";
import { RegradeHistory } from "./RegradeHistory";
import "./submission.css";
import { SubmittedPart } from "./SubmittedPart";

const SHOWN = {
  full: "All of it was shown.",
  verdicts: "Only whether each answer was right was shown.",
  none: "None was shown.",
};

/** An old attempt must not show its student more of a network than the editor does. */
async function open(user: User, id: string): Promise<{ sheet: SubmittedSheet; help: EditorHelp }> {
  const sheet = await fetchSubmittedSheet(id);
  const { assignment } = sheet.submission;
  if (sheet.student.id !== user.id || assignment === undefined) return { sheet, help: "temperatures" };
  const assignments = (await fetchCourses()).courses.flatMap((course) => course.assignments);
  return { sheet, help: assignments.find((each) => each.id === assignment)?.editorHelp ?? "loads" };
}

/** While nothing can be marked no problem can be shown either, but it can still be said that the answers are safe. */
async function asWaiting(id: string, error: unknown): Promise<{ waiting: Submission }> {
  const waiting = isPassing(error) ? await fetchSubmission(id) : undefined;
  if (!waiting?.pending) throw error;
  return { waiting };
}

/** An attempt as its student saw it, for them and for the staff. */
export function SubmissionPage({ user, id }: { user: User; id: string }) {
  const { value, failure, reload } = useLoaded(
    () => open(user, id).catch((error: unknown) => asWaiting(id, error)),
    (found) => "sheet" in found && !found.sheet.submission.pending,
  );
  if (value && "waiting" in value) {
    const reason = `These answers are stored. ${arrival(value.waiting)} They will be shown here once they are marked.`;
    return <Unavailable title="Waiting to be marked" reason={reason} />;
  }
  if (value) return <Attempt user={user} {...value} />;
  return failure === undefined ? (
    <Loading />
  ) : (
    <Unavailable title="This attempt did not open" reason={failure} retry={reload} />
  );
}

function Attempt({ user, sheet, help }: { user: User; sheet: SubmittedSheet; help: EditorHelp }) {
  const { submission, problem, student, course, title = "Practice", timeZone } = sheet;
  const { parts } = problem;
  const { assignment } = submission;
  const typed = typedIn(submission, parts);
  const answer = (part: Part) => (
    <SubmittedPart
      key={part.id}
      sheet={sheet}
      part={part}
      text={typed[part.id] ?? ""}
      format={user.numberFormat}
      help={help}
    />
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
        › {attemptName(submission)}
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
            {submission.pending ? (
              "None yet. The answers are stored, and the marks will appear here."
            ) : submission.refused ? (
              submission.message
            ) : !isAttempt(submission) ? (
              "Nothing could be read."
            ) : submission.score === undefined ? (
              "Held back for now."
            ) : sheet.history.length > 0 ? (
              <>
                <strong>{percent(submission.score)}</strong>
                {isReduced(submission) && `, or ${percent(submission.counted ?? 0)} after any late credit and hints`}.
                It has been regraded: the problem and its points are as they were shown, and the feedback is the new
                one.
              </>
            ) : (
              <>
                <strong>{scoreOf(submission, parts)}</strong>
                {deduction(submission, parts)}
              </>
            )}
          </dd>
          {!submission.pending && !submission.refused && (
            <>
              <dt>Feedback then</dt>
              <dd>{SHOWN[sheet.feedback]}</dd>
            </>
          )}
        </dl>
      </section>
      <div class="exercise">
        <Statement problem={problem} />
        <div>{beside.map(answer)}</div>
      </div>
      {parts.slice(beside.length).map(answer)}
      {sheet.history.length > 0 && <RegradeHistory sheet={sheet} />}
      {student.id !== user.id && <SolutionPanel load={() => fetchSubmissionKey(submission.id)} />}
    </article>
  );
}
