import { useState } from "preact/hooks";
import type { AuthoringApi, Template } from "../api/authoring";
import { messageOf } from "../api/client";
import { CheckField } from "../page/Field";
import { Form } from "../page/Form";
import { Loaded } from "../page/Loaded";
import { inCourse, Link, navigate } from "../page/routes";
import { Title } from "../page/Title";
import { counted } from "../text/numbers";

/** Copies the included exercises into a course, and publishes them as they are. */
export function IncludedExercises({ api }: { api: AuthoringApi }) {
  return (
    <>
      <p class="eyebrow">
        <Link to={inCourse(api.course, "exercises")}>All exercises</Link>
      </p>
      <Title text="Add included exercises" />
      <p class="studio-lead">
        They are in teaching order. Each is published as it stands, and is then yours to change.
      </p>
      <Loaded load={() => Promise.all([api.templates(), api.list()])}>
        {([{ included }, own]) => <Choice api={api} included={included} titles={own.map(({ title }) => title)} />}
      </Loaded>
    </>
  );
}

function Choice({ api, included, titles }: { api: AuthoringApi; included: Template[]; titles: string[] }) {
  const [present, setPresent] = useState(titles);
  const [ticked, setTicked] = useState<string[]>([]);
  const [practice, setPractice] = useState(false);
  const [progress, setProgress] = useState("");
  // After a failure, the next press goes on with the copy that was made.
  const [copies] = useState(() => new Map<string, string>());
  const absent = included.filter(({ title }) => !present.includes(title));
  const chosen = absent.filter(({ id }) => ticked.includes(id));

  async function add({ title, source }: Template) {
    try {
      const id = copies.get(title) ?? (await api.create(source)).id;
      copies.set(title, id);
      const { version } = await api.exercise(id);
      const [fault] = version > 0 ? [] : (await api.publish(id, source, "Included with Pinchlab.", 0)).check.faults;
      if (fault) throw new Error(fault.cause);
      if (practice) await api.openPractice(id, true);
    } catch (error) {
      throw new Error(`It stopped at “${title}”. ${messageOf(error)}`, { cause: error });
    }
    setPresent((others) => [...others, title]);
  }

  async function addChosen() {
    if (chosen.length === 0) throw new Error("Tick at least one exercise.");
    const here = location.href;
    try {
      for (const [index, exercise] of chosen.entries()) {
        setProgress(`Checking and publishing ${index + 1} of ${chosen.length}…`);
        await add(exercise);
      }
    } finally {
      setProgress("");
    }
    if (location.href === here) navigate(inCourse(api.course, "exercises"));
  }

  return (
    <div class="included">
      <Form
        submit={chosen.length === 0 ? "Add exercises" : `Add ${counted(chosen.length, "exercise")}`}
        onSubmit={addChosen}
        beside={<span role="status">{progress}</span>}
      >
        <div class="buttons">
          <button type="button" class="quiet" onClick={() => setTicked(included.map(({ id }) => id))}>
            Tick all
          </button>
          <button type="button" class="quiet" onClick={() => setTicked([])}>
            Tick none
          </button>
        </div>
        <div class="titles" role="group" aria-label="Included exercises">
          {included.map(({ id, title }) => (
            <label key={id} class="tick">
              <input
                type="checkbox"
                checked={present.includes(title) || ticked.includes(id)}
                disabled={present.includes(title)}
                onChange={({ currentTarget: { checked } }) =>
                  setTicked(checked ? [...ticked, id] : ticked.filter((other) => other !== id))
                }
              />
              <span>
                {title} {present.includes(title) && <span class="muted">(in the course)</span>}
              </span>
            </label>
          ))}
        </div>
        <CheckField
          label="Open them for practice"
          checked={practice}
          onChange={setPractice}
          help="Students can then work any variant and read its solution. Leave it off for those that you will grade."
        />
      </Form>
    </div>
  );
}
