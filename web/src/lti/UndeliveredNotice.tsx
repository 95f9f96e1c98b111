import { countOf, fetchDeliveries } from "../api/connections";
import { inCourse, Link } from "../page/routes";
import { useLoaded } from "../page/useLoaded";
import { useCourse } from "../staff/course";
import { counted } from "../text/numbers";

/** Says nothing of marks that are merely on their way. */
export function UndeliveredNotice() {
  const { id } = useCourse();
  const { value } = useLoaded(() => fetchDeliveries(id));
  if (!value?.undelivered.some(({ problem }) => problem !== undefined)) return null;
  return (
    <p class="notice">
      <strong>
        {counted(countOf("failed", value) + countOf("pending", value), "mark has", "marks have")} not reached the
        learning platform.
      </strong>{" "}
      <Link to={inCourse(id, "platform")}>See why</Link>
    </p>
  );
}
