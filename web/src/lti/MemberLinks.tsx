import type { Member } from "../api/members";
import { inCourse, Link } from "../page/routes";
import { useCourse } from "../staff/course";

export function MemberLinks({ members }: { members: Member[] }) {
  const course = useCourse();
  return (
    <>
      {members.map(({ id, name }, index) => (
        <>
          {index > 0 && ", "}
          <Link to={inCourse(course.id, "people", id)}>{name}</Link>
        </>
      ))}
    </>
  );
}
