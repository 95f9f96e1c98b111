import { fetchExercises } from "../api/authoring";
import type { User } from "../api/session";
import { Failure } from "../page/Failure";
import { Title } from "../page/Title";
import { useLoaded } from "../page/useLoaded";

/** The pages under a course's `exercises`. `path` is what follows that word in the address. */
export function Authoring({ course }: { user: User; course: string; path: string[] }) {
  const { value: exercises, failure, reload } = useLoaded(() => fetchExercises(course));
  return (
    <>
      <Title text="Exercises" />
      {failure !== undefined && <Failure message={failure} retry={reload} />}
      <ul>
        {exercises?.map(({ title }) => (
          <li>{title}</li>
        ))}
      </ul>
    </>
  );
}
