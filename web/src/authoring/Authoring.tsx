import { useMemo } from "preact/hooks";
import { authoringApi } from "../api/authoring";
import type { User } from "../api/session";
import { Loaded } from "../page/Loaded";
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
  return (
    <Loaded page="This exercise" load={() => editor.api.exercise(id)}>
      {(opened) => <Editor {...editor} opened={opened} />}
    </Loaded>
  );
}
