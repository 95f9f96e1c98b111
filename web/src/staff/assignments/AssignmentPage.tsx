import { useState } from "preact/hooks";
import { deleteAssignment, fetchAssignment, type Assignment } from "../../api/assignments";
import { fetchMembers } from "../../api/members";
import { ActionButton } from "../../page/ActionButton";
import { confirm } from "../../page/confirm";
import { SelectField } from "../../page/Field";
import { Loaded } from "../../page/Loaded";
import { addressOf, inCourse, Link, navigate } from "../../page/routes";
import { Title } from "../../page/Title";
import { points } from "../../text/numbers";
import { marksOf, useCourse } from "../course";
import { byName, isSimulated } from "../people/people";
import { ExtensionForm, extensionInWords } from "./ExtensionForm";
import { inWords } from "./words";

export function AssignmentPage({ id }: { id: string }) {
  const course = useCourse();
  const instructs = course.role === "instructor";

  async function remove(title: string) {
    const text = "Its exercises stay in the course. It cannot be deleted once a student has submitted.";
    if (!(await confirm({ title: `Delete “${title}”?`, text, action: "Delete" }))) return;
    await deleteAssignment(id);
    navigate(inCourse(course.id, "assignments"), "replace");
  }

  return (
    <div class="ledger">
      <p class="eyebrow">
        <Link to={inCourse(course.id, "assignments")}>All assignments</Link>
      </p>
      <Loaded page="This assignment" load={() => fetchAssignment(id)}>
        {(assignment, reload) => (
          <>
            <div class="page-head">
              <Title text={assignment.title} />
              <div class="buttons">
                <Link to={marksOf(course.id, id)}>See the marks</Link>
                <Link to={inCourse(course.id, "insights", id)}>See the mistakes</Link>
                {instructs && (
                  <Link class="button" to={inCourse(course.id, "assignments", id, "settings")}>
                    Change the settings
                  </Link>
                )}
              </div>
            </div>
            <div class="columns even">
              <div>
                <h2>Exercises</h2>
                <Exercises assignment={assignment} />
                <p class="help">Open one to try it as a student would. Your own answers count nowhere.</p>
              </div>
              <div>
                <h2>Terms</h2>
                <dl class="facts">
                  {inWords(assignment, course.timeZone).map(([name, value]) => (
                    <>
                      <dt>{name}</dt>
                      <dd>{value}</dd>
                    </>
                  ))}
                </dl>
                <h2>Extensions</h2>
                <Extensions assignment={assignment} onChange={reload} />
              </div>
            </div>
            {instructs && (
              <div class="afterword">
                <ActionButton work={() => remove(assignment.title)}>Delete the assignment</ActionButton>
              </div>
            )}
          </>
        )}
      </Loaded>
    </div>
  );
}

function Exercises({ assignment }: { assignment: Assignment }) {
  const course = useCourse();
  const [edit, regrade] = course.role === "instructor" ? ["Edit", "Regrade"] : ["Key", "Regrades"];
  return (
    <ul class="entries" aria-label="Its exercises">
      {assignment.exercises.map(({ id, title, points: available, version, latestVersion }) => (
        <li key={id}>
          <span>
            <Link to={addressOf({ assignment: assignment.id, exercise: id })}>{title}</Link>
            <span class="detail">
              {points(available)}. Students get version {version}.{" "}
              {latestVersion > version && (
                <strong>Version {latestVersion} is published: a regrade moves them to it.</strong>
              )}
            </span>
          </span>
          <Link to={inCourse(course.id, "exercises", id)} label={`${edit}: ${title}`}>
            {edit}
          </Link>
          <Link to={inCourse(course.id, "assignments", assignment.id, "regrade", id)} label={`${regrade}: ${title}`}>
            {regrade}
          </Link>
        </li>
      ))}
    </ul>
  );
}

function Extensions({ assignment, onChange }: { assignment: Assignment; onChange: () => void }) {
  const { id, extensions } = assignment;
  const course = useCourse();
  const [student, setStudent] = useState("");
  return (
    <>
      {extensions.length > 0 && (
        <ul class="entries" aria-label="Extensions">
          {extensions.map((extension) => (
            <li key={extension.student}>
              <span>
                <Link to={inCourse(course.id, "assignments", id, "students", extension.student)}>{extension.name}</Link>
                <span class="detail">{extensionInWords(extension, course.timeZone)}</span>
              </span>
            </li>
          ))}
        </ul>
      )}
      <Loaded load={() => fetchMembers(course.id)}>
        {(members) => {
          const students = members.filter(({ role }) => role === "student").sort(byName);
          if (students.length === 0)
            return (
              <p>
                There are no students yet. They are added under <Link to={inCourse(course.id, "people")}>People</Link>.
              </p>
            );
          const names = students.map(
            ({ id, name, email }) => [id, isSimulated({ email }) ? name : `${name} (${email})`] as const,
          );
          return (
            <div class="form">
              <SelectField
                label="Give more time or attempts to"
                value={student}
                options={Object.fromEntries<string>([["", "Choose a student…"], ...names])}
                onChange={setStudent}
              />
              {student !== "" && (
                <ExtensionForm
                  key={student}
                  assignment={id}
                  student={student}
                  limits={assignment}
                  stored={extensions.find((each) => each.student === student)}
                  onChange={onChange}
                />
              )}
            </div>
          );
        }}
      </Loaded>
    </>
  );
}
