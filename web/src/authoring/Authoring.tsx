import { useMemo } from "preact/hooks";
import { authoringApi } from "../api/authoring";
import type { User } from "../api/session";
import { Unavailable } from "../page/Unavailable";
import { useLoaded } from "../page/useLoaded";
import { useCourse } from "../staff/course";
import "./authoring.css";
import { Editor, type EditorProps } from "./Editor";
import { ExerciseList } from "./ExerciseList";
import { IncludedExercises } from "./IncludedExercises";
import { NewExercise } from "./NewExercise";

/** The pages under a course's `exercises`. `path` is what follows that word in the address. */
export function Authoring({ user, course, path: [id, view = ""] }: { user: User; course: string; path: string[] }) {
  const api = useMemo(() => authoringApi(course), [course]);
  const writable = useCourse().role === "instructor";
  return (
    <div class="studio" key={`${course}/${id ?? ""}`}>
      {id === "new" && writable ? (
        view === "included" ? (
          <IncludedExercises api={api} />
        ) : (
          <NewExercise api={api} />
        )
      ) : id === undefined || id === "new" ? (
        <ExerciseList api={api} writable={writable} />
      ) : (
        <Opened id={id} user={user} api={api} writable={writable} view={view} />
      )}
    </div>
  );
}

function Opened({ id, ...editor }: Omit<EditorProps, "opened"> & { id: string }) {
  const { value, failure, reload } = useLoaded(() => editor.api.exercise(id));
  if (value) return <Editor {...editor} opened={value} />;
  if (failure === undefined) return <p class="loading">Loading…</p>;
  return <Unavailable title="This exercise did not open" reason={failure} retry={reload} />;
}
