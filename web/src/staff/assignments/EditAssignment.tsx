import {
  createAssignment,
  fetchAssignment,
  fetchPublished,
  saveAssignment,
  type Assignment,
  type Published,
} from "../../api/assignments";
import { TextField } from "../../page/Field";
import { Form } from "../../page/Form";
import { Loaded } from "../../page/Loaded";
import { inCourse, Link, navigate } from "../../page/routes";
import { Title } from "../../page/Title";
import { useFields } from "../../page/useFields";
import { useCourse } from "../course";
import { ChosenExercises } from "./ChosenExercises";
import { DEFAULT_POINTS, DEFAULTS, draftOf, settingsOf } from "./draft";
import { AttemptFields, ClosureFields, FeedbackFields, TimeFields } from "./SettingFields";

/** Without an id, it sets a new one. */
export function EditAssignment({ id }: { id?: string }) {
  const course = useCourse();
  return (
    <div class="ledger setting">
      <Title text={id === undefined ? "Set an assignment" : "Change the assignment"} />
      <Loaded load={() => Promise.all([fetchPublished(course.id), id === undefined ? undefined : fetchAssignment(id)])}>
        {([published, stored]) =>
          published.length > 0 ? (
            <AssignmentForm published={published} stored={stored} />
          ) : (
            <p>
              An assignment needs a published exercise.{" "}
              <Link to={inCourse(course.id, "exercises")}>Write one first</Link>.
            </p>
          )
        }
      </Loaded>
    </div>
  );
}

function AssignmentForm({ published, stored }: { published: Published[]; stored?: Assignment }) {
  const course = useCourse();
  const asked = new URLSearchParams(location.search).get("exercise");
  const first = published.filter(({ id }) => id === asked || published.length === 1);
  const fields = useFields(
    stored
      ? draftOf(stored)
      : { ...draftOf(DEFAULTS), exercises: first.map(({ id }) => ({ id, points: DEFAULT_POINTS })) },
  );

  async function send() {
    const settings = settingsOf(fields.values, stored ?? DEFAULTS);
    const { id } = await (stored ? saveAssignment(stored.id, settings) : createAssignment(course.id, settings));
    navigate(inCourse(course.id, "assignments", id), "replace");
  }

  return (
    <Form
      submit={stored ? "Save the changes" : "Set the assignment"}
      onSubmit={send}
      beside={<Link to={inCourse(course.id, "assignments", ...(stored ? [stored.id] : []))}>Cancel</Link>}
    >
      <div class="columns even">
        <div>
          <TextField label="Title" required {...fields.text("title")} />
          <ChosenExercises fields={fields} published={[...(stored?.exercises ?? []), ...published]} />
          <TimeFields fields={fields} />
          <AttemptFields fields={fields} />
        </div>
        <div>
          <FeedbackFields fields={fields} />
          <ClosureFields fields={fields} />
        </div>
      </div>
    </Form>
  );
}
