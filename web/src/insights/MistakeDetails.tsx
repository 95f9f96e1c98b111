import { fetchMistake, type MistakeReport, type RankedMistake } from "../api/insights";
import { Failure } from "../page/Failure";
import { Loading } from "../page/Loaded";
import { addressOfSubmission, Link } from "../page/routes";
import { counted } from "../text/numbers";
import { Names } from "./Names";
import { TrendChart } from "./TrendChart";
import { useFollowed } from "./useFollowed";
import { addressOfView, useView } from "./view";

export function MistakeDetails({ mistake }: { mistake: RankedMistake }) {
  const { scope } = useView();
  const { value: report, failure } = useFollowed(() => fetchMistake(scope, mistake.id));
  return (
    <div class="opened">
      <blockquote>{mistake.message}</blockquote>
      {failure !== undefined && <Failure message={failure} />}
      {!report && failure === undefined && <Loading />}
      {report && (
        <>
          <h3>Examples</h3>
          <ul class="examples">
            {report.examples.map(({ submission, exercise, label, answer, right }) => (
              <li key={submission}>
                <Link to={addressOfSubmission(submission)}>
                  {exercise} ({label})
                </Link>
                : {answer}
                {right !== undefined && `, where ${right} is right`}
              </li>
            ))}
          </ul>
          <Makers heading="Not put right" students={report.students.filter(({ putRight }) => !putRight)} />
          <Makers heading="Put right since" students={report.students.filter(({ putRight }) => putRight)} />
          {scope.exercise === undefined && (
            <>
              <h3>Where</h3>
              <ul class="examples">
                {report.exercises.map(({ assignment, exercise, title, students }) => (
                  <li>
                    <Link to={addressOfView({ course: scope.course, assignment, exercise })}>{title}</Link>:{" "}
                    {counted(students, "student")}
                  </li>
                ))}
              </ul>
            </>
          )}
          <TrendChart trend={report.trend} />
        </>
      )}
    </div>
  );
}

function Makers({ heading, students }: { heading: string; students: MistakeReport["students"] }) {
  if (students.length === 0) return null;
  return (
    <>
      <h3>
        {heading}: {students.length}
      </h3>
      <Names people={students.map((student) => ({ ...student, to: addressOfSubmission(student.submission) }))} />
    </>
  );
}
