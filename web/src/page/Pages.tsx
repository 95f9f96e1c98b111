import type { User } from "../api/session";
import { CourseList } from "../courses/CourseList";
import { ExercisePage } from "../exercise/ExercisePage";
import { Lazy } from "./Loaded";
import { taskAt, type Place } from "./routes";

/** The page at an address, for someone who is signed in. What students seldom need is fetched on demand. */
export function Pages({ user, place }: { user: User; place: Place }) {
  const [section, id, ...rest] = place.path;
  const task = taskAt(place);
  if (task) return <ExercisePage key={JSON.stringify(task)} user={user} task={task} />;
  if (section === "lab") {
    return (
      <Lazy key={section} what="The lab" load={() => import("../lab/Lab")}>
        {({ Lab }) => <Lab user={user} page={id ?? ""} />}
      </Lazy>
    );
  }
  if (section === "courses" && id !== undefined) {
    return (
      <Lazy key={section} what="The course" load={() => import("../staff/CoursePages")}>
        {({ CoursePages }) => <CoursePages key={id} user={user} id={id} path={rest} />}
      </Lazy>
    );
  }
  return <CourseList />;
}
