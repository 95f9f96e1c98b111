import { chooseAssignment, select, type Step } from "../api/launches";
import { Outcome } from "../page/Outcome";
import { inCourse, Link, navigate } from "../page/routes";
import { Title } from "../page/Title";
import { useAction } from "../page/useAction";
import { points } from "../text/numbers";
import { rememberLaunch } from "./WayBack";
import { returnToPlatform } from "./windows";

interface Props {
  state: string;
  step: Step;
  onDone: (next: Step) => void;
}

/** For deep linking, and for a link that names no assignment of its course. */
export function AssignmentStep({ state, step: { need, title, platform, choices, course = "" }, onDone }: Props) {
  const action = useAction();
  const selecting = need === "selection";

  async function reply(choice: Parameters<typeof select>[1]) {
    returnToPlatform(await select(state, choice));
    return `Going back to ${platform}…`;
  }

  function choose(assignment: string) {
    action.run(() => (selecting ? reply({ assignment }) : chooseAssignment(state, assignment).then(onDone)));
  }

  function setOne() {
    rememberLaunch(location.pathname);
    navigate(inCourse(course));
  }

  return (
    <>
      <Title text="Choose an assignment" />
      <p>
        {selecting
          ? `Students open it from ${platform}, and their marks go to its gradebook.`
          : `“${title}” in ${platform} leads to no assignment of this course yet. Students' marks for the one that you choose go to its gradebook column.`}
      </p>
      {choices.length === 0 && <p class="notice">This course has no assignment yet.</p>}
      <ul class="entries" aria-label="Assignments">
        {choices.map((assignment) => (
          <li key={assignment.id}>
            <span>
              {assignment.title} <span class="detail">{points(assignment.points ?? 0)}</span>
            </span>
            <button
              type="button"
              aria-label={`Choose ${assignment.title}`}
              aria-disabled={action.busy}
              onClick={() => choose(assignment.id)}
            >
              Choose
            </button>
          </li>
        ))}
      </ul>
      <p class="buttons">
        <button type="button" class={choices.length === 0 ? "primary" : "quiet"} onClick={setOne}>
          Set a new assignment
        </button>
        {selecting ? (
          <>
            <button type="button" class="quiet" onClick={() => action.run(() => reply({ wholeCourse: true }))}>
              Link the whole course, without marks
            </button>
            <button type="button" class="quiet" onClick={() => action.run(() => reply({}))}>
              Cancel
            </button>
          </>
        ) : (
          <Link to={inCourse(course)}>Not now</Link>
        )}
      </p>
      <Outcome of={action} />
    </>
  );
}
