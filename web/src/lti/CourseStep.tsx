import { chooseCourse, type Step } from "../api/launches";
import { SelectField } from "../page/Field";
import { Form } from "../page/Form";
import { Title } from "../page/Title";
import { useFields } from "../page/useFields";
import { browserZone, CourseFields } from "../staff/CourseForm";

interface Props {
  state: string;
  step: Step;
  onDone: (next: Step) => void;
}

export function CourseStep({ state, step: { title, platform, choices }, onDone }: Props) {
  const { values, choice } = useFields({ course: "" });
  const fresh = useFields({ title, timeZone: browserZone() });
  const chosen = values.course === "" ? fresh.values : values;
  return (
    <>
      <Title text="Connect the course" />
      <p>
        “{title}” in {platform} needs a course in Pinchlab. Everyone who opens Pinchlab from there joins it, with the
        role that they have in {platform}.
      </p>
      <Form submit="Connect" onSubmit={() => chooseCourse(state, chosen).then(onDone)}>
        {choices.length > 0 && (
          <SelectField
            label="Course in Pinchlab"
            options={{ "": "A new course", ...Object.fromEntries(choices.map((course) => [course.id, course.title])) }}
            {...choice("course")}
          />
        )}
        {values.course === "" && <CourseFields fields={fresh} />}
      </Form>
    </>
  );
}
