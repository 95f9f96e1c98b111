import { saveCourse, type Course } from "../api/courses";
import { SelectField, TextField } from "../page/Field";
import { Form } from "../page/Form";
import { inCourse, navigate } from "../page/routes";
import { useFields, type Fields } from "../page/useFields";

export function browserZone(): string {
  return Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/** Without a course, it makes one and opens it. */
export function CourseForm({ course, onSaved }: { course?: Course; onSaved?: () => void }) {
  const fields = useFields({ title: course?.title ?? "", timeZone: course?.timeZone ?? browserZone() });

  async function send() {
    const { id } = await saveCourse(course?.id, fields.values);
    if (course) onSaved?.();
    else navigate(inCourse(id));
    return "Saved.";
  }

  return (
    <Form submit={course ? "Save" : "Make the course"} onSubmit={send}>
      <CourseFields fields={fields} course={course} />
    </Form>
  );
}

export function CourseFields({
  fields: { text, choice },
  course,
}: {
  fields: Fields<Pick<Course, "title" | "timeZone">>;
  course?: Course;
}) {
  const zones = [...new Set([course?.timeZone ?? browserZone(), "UTC", ...Intl.supportedValuesOf("timeZone")])].sort();
  return (
    <>
      <TextField label="Title of the course" required {...text("title")} />
      <SelectField
        label="Time zone"
        options={Object.fromEntries(zones.map((name) => [name, name.replaceAll("_", " ")]))}
        help={`Deadlines are set and shown in it, wherever a student is.${course ? " If you change it, check each assignment's times." : ""}`}
        {...choice("timeZone")}
      />
    </>
  );
}
