import type { AuthoringApi, ExerciseEntry } from "../api/authoring";
import { useState } from "preact/hooks";
import { confirm } from "../page/confirm";
import { Loaded } from "../page/Loaded";
import { Outcome } from "../page/Outcome";
import { inCourse, Link } from "../page/routes";
import { Title } from "../page/Title";
import { useAction } from "../page/useAction";

interface Props {
  api: AuthoringApi;
  writable: boolean;
}

export function stateOf({ version, unpublished }: ExerciseEntry): string {
  return version === 0 ? "Not published" : `Version ${version}${unpublished ? ", with unpublished changes" : ""}`;
}

export function ExerciseList({ api, writable }: Props) {
  return (
    <>
      <div class="page-head">
        <Title text="Exercises" />
        {writable && (
          <div class="buttons">
            <Link to={inCourse(api.course, "exercises", "new", "included")}>Add included exercises</Link>
            <Link class="button" to={inCourse(api.course, "exercises", "new")}>
              New exercise
            </Link>
          </div>
        )}
      </div>
      <Loaded load={api.list}>
        {(exercises, reload) =>
          exercises.length === 0 ? (
            <p>This course has no exercises yet.{writable && " Write one, or add those that come with Pinchlab."}</p>
          ) : (
            <ul class="exercise-list">
              {exercises.map((exercise) => (
                <Row key={exercise.id} api={api} writable={writable} exercise={exercise} onRemoved={reload} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </>
  );
}

function Row({ api, writable, exercise, onRemoved }: Props & { exercise: ExerciseEntry; onRemoved: () => void }) {
  const { id, title, version } = exercise;
  const action = useAction();
  const [practice, setPractice] = useState(exercise.practice);

  async function open(wanted: boolean) {
    setPractice(wanted);
    try {
      await api.openPractice(id, wanted);
    } catch (error) {
      setPractice(!wanted);
      throw error;
    }
  }

  async function remove() {
    const text = `“${title}” goes with its draft and all its versions. This cannot be undone.`;
    if (!(await confirm({ title: "Delete this exercise?", text, action: "Delete" }))) return;
    await api.remove(id);
    document.querySelector("h1")?.focus();
    onRemoved();
  }

  return (
    <li>
      <Link to={inCourse(api.course, "exercises", id)}>{title}</Link>
      <span class="muted">{stateOf(exercise)}</span>
      <label class="tick">
        <input
          type="checkbox"
          aria-label={`Open for practice: ${title}`}
          checked={practice}
          disabled={!writable || version === 0}
          onClick={(event) => action.busy && event.preventDefault()}
          onChange={({ currentTarget: { checked } }) => action.run(() => open(checked))}
        />
        Open for practice
      </label>
      {writable && (
        <button type="button" class="quiet" aria-label={`Delete ${title}`} onClick={() => action.run(remove)}>
          Delete
        </button>
      )}
      <Outcome of={action} />
    </li>
  );
}
