import type { AssignmentEntry, CourseContents, Terms } from "../api/courses";
import { Lazy } from "../page/Loaded";
import { addressOf, inCourse, Link } from "../page/routes";
import { Title } from "../page/Title";
import { counted, outOf, percent, points } from "../text/numbers";
import { zoneName } from "../text/times";
import { COURSE_TABS } from "./tabs";
import { attemptsLeft, deadline } from "./terms";

export function Contents({ course }: { course: CourseContents }) {
  const { id, title, role, timeZone, assignments, practice, practiceClosed } = course;
  const dated = assignments.some(({ terms }) => (terms.dueAt ?? terms.opensAt) !== undefined);
  return (
    <section>
      <h2>{title}</h2>
      {role !== "student" && (
        <p class="buttons">
          {Object.entries(COURSE_TABS).map(([page, words]) => (
            <Link to={inCourse(id, page)}>{words}</Link>
          ))}
        </p>
      )}
      {role === "student" && (
        <p class="buttons">
          <Link to={`/mistakes/${encodeURIComponent(id)}`}>Your mistakes, and where to practise them</Link>
        </p>
      )}
      {dated && <p class="help">Deadlines are in {zoneName(timeZone)}.</p>}
      <div class="contents">
        <div>
          {assignments.length === 0 &&
            (role === "instructor" ? (
              <Lazy load={() => import("../staff/NextSteps")}>{({ NextSteps }) => <NextSteps course={id} />}</Lazy>
            ) : (
              <p class="muted">No assignment has been set yet.</p>
            ))}
          {assignments.map((assignment) => (
            <Assigned key={assignment.id} assignment={assignment} course={course} />
          ))}
        </div>
        {(practice.length > 0 || practiceClosed !== undefined) && (
          <section aria-label="Practice">
            <h3>Practice</h3>
            <p class="muted">
              New numbers as often as you like, with worked solutions. It never counts toward a grade.
            </p>
            {practiceClosed !== undefined && <p class="notice">{practiceClosed}</p>}
            <ul class="entries">
              {practice.map(({ id, title, bestScore }) => (
                <li key={id}>
                  <Link to={addressOf({ exercise: id })}>{title}</Link>
                  <Score score={bestScore} otherwise="Not started" />
                </li>
              ))}
            </ul>
          </section>
        )}
      </div>
    </section>
  );
}

interface AssignedProps {
  assignment: AssignmentEntry;
  course: CourseContents;
  /** Whether it has the page to itself. */
  alone?: boolean;
}

export function Assigned({ assignment, course, alone }: AssignedProps) {
  const { id, title, terms, earned, exercises } = assignment;
  const student = course.role === "student";
  return (
    <section aria-label={title}>
      <div class="assigned">
        {alone ? <Title text={title} /> : <h3>{title}</h3>}
        <span>{student && earned !== undefined ? outOf(earned, assignment.points) : points(assignment.points)}</span>
      </div>
      <p class="muted">
        {deadline(terms, course.timeZone)} {terms.extended && "You have an extension."}
      </p>
      {exercises.length > 0 && (
        <ul class="entries">
          {exercises.map(({ id: exercise, title, points: available, attempts, mark }) => (
            <li key={exercise}>
              <span>
                <Link to={addressOf({ assignment: id, exercise })}>{title}</Link>
                <span class="detail">
                  {[
                    mark ? outOf(mark.score * available, available) : points(available),
                    mark?.comment !== undefined ? "set by the staff" : mark?.late && "late",
                    student && terms.state !== "closed" && attemptsLeft(terms, attempts),
                  ]
                    .filter(Boolean)
                    .join(" · ")}
                </span>
              </span>
              <Score score={mark?.score} otherwise={student ? progress(terms, attempts) : ""} />
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

function progress({ state }: Terms, attempts: number): string {
  if (attempts > 0) return `${counted(attempts, "attempt")} received`;
  return state === "closed" ? "Not answered" : "Not started";
}

function Score({ score, otherwise }: { score?: number; otherwise: string }) {
  return (
    <span class={score === 1 ? "score done" : "score"}>
      {score === undefined ? otherwise : (score === 1 ? "✓ " : "") + percent(score)}
    </span>
  );
}
