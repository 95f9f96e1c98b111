import { useEffect, useState } from "preact/hooks";
import { messageOf } from "./api/client";
import { onSessionEnd, resumeSession, type User } from "./api/session";
import { CourseList } from "./courses/CourseList";
import { ExercisePage } from "./exercise/ExercisePage";
import { Failure } from "./page/Failure";
import { Header } from "./page/Header";
import { LazyLab } from "./page/LazyLab";
import { useLabPage, useRoute } from "./page/routes";
import { SignIn } from "./page/SignIn";

export function App() {
  // Undefined until the server has said whether the cookie is still good.
  const [user, setUser] = useState<User | null>();
  const [failure, setFailure] = useState<string>();
  const [ended, setEnded] = useState(false);
  const route = useRoute();
  const labPage = useLabPage();

  useEffect(() => {
    resumeSession().then(setUser, (error: unknown) => setFailure(messageOf(error)));
    onSessionEnd(() => {
      setEnded(true);
      setUser(null);
    });
  }, []);

  function changeUser(next: User | null) {
    setEnded(false);
    setUser(next);
  }

  return (
    <>
      <Header user={user ?? null} onChange={changeUser} />
      <main>
        {failure !== undefined && <Failure message={failure} retry={() => location.reload()} />}
        {user === null && <SignIn ended={ended} onSignIn={changeUser} />}
        {user && labPage !== null && <LazyLab user={user} page={labPage} />}
        {user &&
          labPage === null &&
          (route ? <ExercisePage key={JSON.stringify(route)} user={user} task={route} /> : <CourseList />)}
      </main>
    </>
  );
}
