import { useEffect, useState } from "preact/hooks";
import { messageOf } from "./api/client";
import { onSessionEnd, resumeSession, type User } from "./api/session";
import { WayBack } from "./lti/WayBack";
import { Failure } from "./page/Failure";
import { Header } from "./page/Header";
import { Pages } from "./page/Pages";
import { usePlace } from "./page/routes";

export function App() {
  // Undefined until the server has said whether the cookie is still good.
  const [user, setUser] = useState<User | null>();
  const [failure, setFailure] = useState<string>();
  const [ended, setEnded] = useState(false);
  const place = usePlace();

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
        {user && place.path[0] !== "lti" && <WayBack />}
        {user !== undefined && <Pages place={place} user={user} ended={ended} onSignIn={changeUser} />}
      </main>
    </>
  );
}
