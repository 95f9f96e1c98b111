import { Title } from "../page/Title";
import { zoneName } from "../text/times";
import { useCourse } from "./course";
import { CourseForm } from "./CourseForm";
import { JoinCode } from "./people/JoinCode";

export function SettingsPage({ onChange }: { onChange: () => void }) {
  const course = useCourse();
  return (
    <div class="ledger narrow">
      <Title text="Settings" />
      {course.role === "instructor" ? (
        <CourseForm course={course} onSaved={onChange} />
      ) : (
        <p>Deadlines are in {zoneName(course.timeZone)}. An instructor can change that, and the course's title.</p>
      )}
      <h2>Join code</h2>
      <JoinCode onChange={onChange} />
    </div>
  );
}
