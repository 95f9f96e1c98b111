import { saveCourse, type Course } from "../api/courses";
import { SelectField, TextField } from "../page/Field";
import { Form } from "../page/Form";
import { inCourse, navigate } from "../page/routes";
import { useFields } from "../page/useFields";

/** Without a course, it makes one and opens it. */
export function CourseForm({ course, onSaved }: { course?: Course; onSaved?: () => void }) {
  const zone = course?.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
  const { values, text, choice } = useFields({ title: course?.title ?? "", timeZone: zone });
  const zones = [...new Set([zone, "UTC", ...Intl.supportedValuesOf("timeZone")])].sort();

  async function send() {
    const { id } = await saveCourse(course?.id, values);
    if (course) onSaved?.();
    else navigate(inCourse(id));
    return "Saved.";
  }

  return (
    <Form submit={course ? "Save" : "Make the course"} onSubmit={send}>
      <TextField label="Title of the course" required {...text("title")} />
      <SelectField
        label="Time zone"
        options={Object.fromEntries(zones.map((name) => [name, name.replaceAll("_", " ")]))}
        help={`Deadlines are set and shown in it, wherever a student is.${course ? " If you change it, check each assignment's times." : ""}`}
        {...choice("timeZone")}
      />
    </Form>
  );
}
