import { fetchRecord, type ExerciseRecord } from "../../api/marks";
import type { Submission } from "../../api/sheet";
import { deadline } from "../../courses/terms";
import { attemptName, isReduced } from "../../exercise/marks";
import { Loaded } from "../../page/Loaded";
import { addressOfSubmission, inCourse, Link } from "../../page/routes";
import { TextTable } from "../../page/TextTable";
import { Title } from "../../page/Title";
import { counted, hundredths, outOf } from "../../text/numbers";
import { clock, zoneName } from "../../text/times";
import { ExtensionForm, extensionInWords } from "../assignments/ExtensionForm";
import { useCourse } from "../course";
import { AuditTrail } from "./Audit";
import { OverrideForm } from "./OverrideForm";

/** One student's work in one assignment. */
export function RecordPage({ assignment, student }: { assignment: string; student: string }) {
  const { id: course, timeZone } = useCourse();
  return (
    <div class="ledger narrow">
      <Loaded load={() => fetchRecord(assignment, student)}>
        {({ student: { name, email }, title, terms, extension, exercises, audit }, reload) => (
          <>
            <p class="eyebrow">
              <Link to={inCourse(course, "assignments", assignment)}>{title}</Link> ›{" "}
              <Link to={`${inCourse(course, "gradebook")}?assignment=${encodeURIComponent(assignment)}`}>Marks</Link>
            </p>
            <Title text={name} />
            <dl class="facts">
              <dt>Signs in as</dt>
              <dd>
                <Link to={inCourse(course, "people", student)}>{email}</Link>
              </dd>
              <dt>Deadline</dt>
              <dd>{deadline(terms, timeZone)}</dd>
              <dt>Attempts</dt>
              <dd>
                {terms.attemptLimit === undefined ? "No limit" : `${terms.attemptLimit} at each exercise`}. The{" "}
                {terms.counts} one counts.
              </dd>
              {extension && (
                <>
                  <dt>Extension</dt>
                  <dd>{extensionInWords(extension, timeZone)}</dd>
                </>
              )}
            </dl>
            <p class="help">Times are in {zoneName(timeZone)}.</p>
            <details>
              <summary>{extension ? "Change the extension" : "Give an extension"}</summary>
              <ExtensionForm
                assignment={assignment}
                student={student}
                limits={terms}
                stored={extension}
                onChange={reload}
              />
            </details>
            {exercises.map((exercise) => (
              <section key={exercise.id} aria-label={exercise.title}>
                <h2>{exercise.title}</h2>
                <Work exercise={exercise} />
                <OverrideForm assignment={assignment} student={student} exercise={exercise} onChange={reload} />
              </section>
            ))}
            <h2>Audit trail</h2>
            <AuditTrail entries={audit} ofOne />
          </>
        )}
      </Loaded>
    </div>
  );
}

/** Mending an unreadable answer makes another submission of the same attempt. */
function nameOf(sent: Submission, all: Submission[]): string {
  const { attempt, receivedAt } = sent;
  const mended =
    attempt !== undefined &&
    all.some((other) => other.attempt === attempt && Date.parse(other.receivedAt) < Date.parse(receivedAt));
  return `${attemptName(sent)}${mended ? ", mended" : ""}`;
}

function Work({
  exercise: { title, points, attempts, mark, solutionSeenAt, submissions },
}: {
  exercise: ExerciseRecord;
}) {
  const { timeZone } = useCourse();
  const inPoints = (score?: number) => score !== undefined && hundredths(score * points);
  return (
    <>
      <p>
        <strong>{mark ? outOf(mark.score * points, points) : "No mark"}</strong>
        {mark?.comment !== undefined && `, by an override: “${mark.comment}”`}
        <span class="detail">
          {counted(attempts, "attempt")}.{" "}
          {solutionSeenAt !== undefined && `Opened the worked solution ${clock(solutionSeenAt, timeZone)}.`}
        </span>
      </p>
      <TextTable
        caption={`Attempts at ${title}`}
        rows={submissions}
        columns={{
          Attempt: (sent) => <Link to={addressOfSubmission(sent.id)}>{nameOf(sent, submissions)}</Link>,
          Received: ({ receivedAt }) => clock(receivedAt, timeZone, "second"),
          Points: ({ score }) => inPoints(score),
          "After lateness and hints": (sent) => isReduced(sent) && inPoints(sent.counted),
          Note: ({ id, late, refused }) =>
            [
              late && "late",
              id === mark?.submission && mark.comment === undefined && "counts",
              refused && "does not count",
            ]
              .filter(Boolean)
              .join(", "),
        }}
      />
    </>
  );
}
