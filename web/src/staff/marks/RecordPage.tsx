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
import { marksOf, useCourse } from "../course";
import { isSimulated } from "../people/people";
import { AuditTrail } from "./Audit";
import { OverrideForm } from "./OverrideForm";

/** One student's work in one assignment. */
export function RecordPage({ assignment, student }: { assignment: string; student: string }) {
  const { id: course, timeZone } = useCourse();
  return (
    <div class="ledger">
      <Loaded page="This record" load={() => fetchRecord(assignment, student)}>
        {({ student: { name, email }, title, terms, extension, exercises, audit }, reload) => (
          <>
            <p class="eyebrow">
              <Link to={inCourse(course, "assignments", assignment)}>{title}</Link> ›{" "}
              <Link to={marksOf(course, assignment)}>Marks</Link>
            </p>
            <Title text={name} />
            <div class="columns aside-first">
              <div>
                <dl class="facts">
                  <dt>Mark</dt>
                  <dd>{totalOf(exercises)}</dd>
                  <dt>Account</dt>
                  <dd>
                    <Link to={inCourse(course, "people", student)}>{isSimulated({ email }) ? "Simulated" : email}</Link>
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
              </div>
              <div>
                {exercises.map((exercise) => (
                  <section key={exercise.id} aria-label={exercise.title}>
                    <h2>{exercise.title}</h2>
                    <Work exercise={exercise} />
                    <OverrideForm assignment={assignment} student={student} exercise={exercise} onChange={reload} />
                  </section>
                ))}
                <h2>Audit trail</h2>
                <AuditTrail entries={audit} ofOne />
              </div>
            </div>
          </>
        )}
      </Loaded>
    </div>
  );
}

function totalOf(exercises: ExerciseRecord[]): string {
  const sum = (of: (exercise: ExerciseRecord) => number) => exercises.reduce((total, each) => total + of(each), 0);
  if (!exercises.some(({ mark }) => mark)) return "None yet";
  return outOf(
    sum(({ mark, points }) => (mark?.score ?? 0) * points),
    sum(({ points }) => points),
  );
}

function mistakesIn({ parts }: Submission): string {
  const named = Object.values(parts).flatMap(({ mistake, design, table, curve }) => [
    ...(mistake ? [mistake] : []),
    ...((design ?? table ?? curve)?.mistakes ?? []),
  ]);
  return [...new Set(named.map(({ title }) => title))].join(" · ");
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
  const noteOn = (sent: Submission) =>
    [
      sent.late && "late",
      isReduced(sent) && `${hundredths((sent.counted ?? 0) * points)} after lateness and hints`,
      sent.id === mark?.submission && mark.comment === undefined && "counts",
      sent.refused && "does not count",
    ]
      .filter(Boolean)
      .join(", ");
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
          Attempt: (sent) => (
            <>
              <Link to={addressOfSubmission(sent.id)}>{nameOf(sent, submissions)}</Link>{" "}
              <span class="detail">{clock(sent.receivedAt, timeZone, "second")}</span>
            </>
          ),
          Points: (sent) => (
            <>
              {inPoints(sent.score)} <span class="detail">{noteOn(sent)}</span>
            </>
          ),
          Mistakes: mistakesIn,
        }}
      />
    </>
  );
}
