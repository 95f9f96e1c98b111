import { useState } from "preact/hooks";
import { fetchAssignment, type Assignment, type SetExercise } from "../../api/assignments";
import { fetchRegrades, fetchVersions, previewRegrade, type Regrade, type Version } from "../../api/regrades";
import { SelectField } from "../../page/Field";
import { Form } from "../../page/Form";
import { Loaded } from "../../page/Loaded";
import { inCourse, Link } from "../../page/routes";
import { Title } from "../../page/Title";
import { Unavailable } from "../../page/Unavailable";
import { useFields } from "../../page/useFields";
import { clock, zoneName } from "../../text/times";
import { useCourse } from "../course";
import { GIVENS, RegradeView } from "./RegradeView";

export function RegradePage({ assignment, exercise }: { assignment: string; exercise: string }) {
  const course = useCourse();
  const load = () =>
    Promise.all([fetchAssignment(assignment), fetchRegrades(assignment, exercise), fetchVersions(course.id, exercise)]);
  return (
    <div class="ledger narrow regrade">
      <Loaded page="This regrade" load={load}>
        {([set, regrades, versions], reload) => {
          const inUse = set.exercises.find(({ id }) => id === exercise);
          if (!inUse)
            return <Unavailable title="There is nothing to regrade" reason="This exercise is not in the assignment." />;
          return (
            <Regrading assignment={set} exercise={inUse} regrades={regrades} versions={versions} onChange={reload} />
          );
        }}
      </Loaded>
    </div>
  );
}

interface Props {
  assignment: Assignment;
  exercise: SetExercise;
  regrades: Regrade[];
  versions: Version[];
  onChange: () => void;
}

function Regrading(props: Props) {
  const { assignment, exercise, regrades, onChange } = props;
  const course = useCourse();
  const [chosen, setChosen] = useState<string>();
  const [last] = regrades;
  const behind = last !== undefined && last.toVersion < exercise.latestVersion && chosen !== last.id;
  const applying = regrades.find(({ state }) => state === "applying");
  const shown = chosen ?? (applying ?? last)?.id;
  const applied = regrades.filter(({ state }) => state === "applied");

  function onBegun({ id }: Regrade) {
    setChosen(id);
    onChange();
  }

  const choice = <Choice {...props} onBegun={onBegun} />;
  return (
    <>
      <p class="eyebrow">
        <Link to={inCourse(course.id, "assignments", assignment.id)}>{assignment.title}</Link> › Regrade
      </p>
      <Title text={exercise.title} />
      <p>
        Students get version {exercise.version}. A regrade marks their stored answers by the version that you choose,
        and moves the assignment to it.{" "}
        {exercise.version === exercise.latestVersion && course.role === "instructor" && (
          <>
            There is no newer one, so{" "}
            <Link to={inCourse(course.id, "exercises", exercise.id)}>correct and publish the exercise</Link> first if it
            is at fault.
          </>
        )}
      </p>
      {last?.state === "ready" && behind && (
        <p class="notice">Version {exercise.latestVersion} is newer than the one in the preview below.</p>
      )}
      {course.role === "instructor" &&
        !applying &&
        (last === undefined || behind ? (
          choice
        ) : (
          // Out of the way, so that nobody takes a changed menu for a changed preview.
          <details key={last.id}>
            <summary>Start another preview</summary>
            {choice}
          </details>
        ))}
      {shown !== undefined && (
        <RegradeView
          key={shown}
          id={shown}
          assignment={assignment.id}
          points={exercise.points}
          asked={chosen !== undefined}
          onChange={onChange}
        />
      )}
      {applied.length > 0 && (
        <>
          <h2>History</h2>
          <ul class="entries" aria-label="Regrades that were applied">
            {applied.map(({ id, fromVersion, toVersion, startedAt, comment }) => (
              <li key={id}>
                <span>
                  Version {fromVersion} to {toVersion}: <q>{comment}</q>
                  <span class="detail">
                    {clock(startedAt, course.timeZone)} ({zoneName(course.timeZone)})
                  </span>
                </span>
                {id === shown ? (
                  <span class="muted">Shown above</span>
                ) : (
                  <button type="button" class="quiet" onClick={() => setChosen(id)}>
                    Show it
                  </button>
                )}
              </li>
            ))}
          </ul>
        </>
      )}
    </>
  );
}

function Choice({
  assignment,
  exercise,
  versions,
  regrades: [last],
  onBegun,
}: Props & { onBegun: (regrade: Regrade) => void }) {
  const open = last?.state === "applied" ? undefined : last;
  const { values, choice } = useFields({ version: `v${exercise.latestVersion}`, givens: open?.givens ?? "as-seen" });
  // A key that is a number would be put in rising order.
  const options = Object.fromEntries(
    versions.map(({ number, note }) => [
      `v${number}`,
      `Version ${number}${number === exercise.version ? ", in use" : ""}${note && `: ${note}`}`,
    ]),
  );
  const begin = () =>
    previewRegrade(assignment.id, exercise.id, { version: Number(values.version.slice(1)), givens: values.givens });
  return (
    <Form
      submit="Preview the regrade"
      onSubmit={() => begin().then(onBegun)}
      beside={<span class="muted">It changes no mark yet.</span>}
    >
      <SelectField label="Mark by" options={options} {...choice("version")} />
      <SelectField
        label="The givens"
        options={GIVENS}
        help={
          values.givens === "as-seen"
            ? "Choose this when a formula, a tolerance or the points were at fault."
            : "Only if students worked with the corrected values, say after you announced them. Answers to the old numbers become wrong."
        }
        {...choice("givens")}
      />
    </Form>
  );
}
