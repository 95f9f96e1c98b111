import type { User } from "../api/session";
import { Lazy } from "../page/Loaded";
import { inCourse, Link } from "../page/routes";

export function CoursePages({ user, id, path }: { user: User; id: string; path: string[] }) {
  return (
    <>
      <nav class="tabs" aria-label="Course">
        <Link to={inCourse(id, "exercises")} current>
          Exercises
        </Link>
      </nav>
      <Lazy what="The exercises" load={() => import("../authoring/Authoring")}>
        {({ Authoring }) => <Authoring user={user} course={id} path={path.slice(1)} />}
      </Lazy>
    </>
  );
}
