import { useEffect, useState } from "preact/hooks";
import { messageOf } from "./api/client";
import { onSessionEnd, resumeSession, type User } from "./api/session";
import { WayBack } from "./lti/WayBack";
import { Guarded } from "./page/Guarded";
import { Header } from "./page/Header";
import { Loading } from "./page/Loaded";
import { Pages } from "./page/Pages";
import { usePlace } from "./page/routes";
import { Unavailable } from "./page/Unavailable";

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
        {user && place.path[0] !== "lti" && <WayBack />}
        {failure !== undefined ? (
          <Unavailable title="Pinchlab did not open" reason={failure} retry={() => location.reload()} />
        ) : user === undefined ? (
          <Loading />
        ) : (
          <Guarded place={place}>
            <Pages place={place} user={user} ended={ended} onSignIn={changeUser} />
          </Guarded>
        )}
      </main>
    </>
  );
}
