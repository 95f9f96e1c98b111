import { SignIn } from "../accounts/SignIn";
import { fetchCourses } from "../api/courses";
import type { User } from "../api/session";
import { AssignmentHome } from "../courses/AssignmentHome";
import { Home, NewCoursePage } from "../courses/Home";
import { ExercisePage } from "../exercise/ExercisePage";
import { Lazy } from "./Loaded";
import { taskAt, type Place } from "./routes";
import { Unavailable } from "./Unavailable";

interface Props {
  place: Place;
  user: User | null;
  /** Whether a session has just run out. */
  ended: boolean;
  onSignIn: (user: User) => void;
}

/** The page at an address. What students seldom need is fetched on demand. */
export function Pages({ place, user, ended, onSignIn }: Props) {
  const [section] = place.path;
  if (section === "welcome") {
    return (
      <Lazy page="This page" key={section} load={() => import("../accounts/WelcomePage")}>
        {({ WelcomePage }) => (
          <WelcomePage key={place.fragment} token={place.fragment} user={user} onSignIn={onSignIn} />
        )}
      </Lazy>
    );
  }
  if (section === "join") {
    return (
      <Lazy page="This page" key={section} load={() => import("../accounts/JoinPage")}>
        {({ JoinPage }) => <JoinPage code={place.query.get("code") ?? ""} user={user} onSignIn={onSignIn} />}
      </Lazy>
    );
  }
  if (section === "lti") {
    return (
      <Lazy page="This page" key={section} load={() => import("../lti/LaunchPage")}>
        {({ LaunchPage }) => <LaunchPage state={place.path[2] ?? ""} onSignIn={onSignIn} />}
      </Lazy>
    );
  }
  return user ? (
    <SignedIn key={`${user.id}/${section ?? ""}`} user={user} place={place} />
  ) : (
    <SignIn ended={ended} onSignIn={onSignIn} />
  );
}

function SignedIn({ user, place }: { user: User; place: Place }) {
  const [section, id, ...rest] = place.path;
  const task = taskAt(place);
  if (task) return <ExercisePage key={JSON.stringify(task)} user={user} task={task} />;
  if (section === "assignments" && id !== undefined) return <AssignmentHome key={id} id={id} />;
  if (section === "lab") {
    return (
      <Lazy page="The lab" load={() => Promise.all([import("../lab/Lab"), whyLabIsClosed()])}>
        {([{ Lab }, closed]) =>
          closed === undefined ? (
            <Lab user={user} page={id ?? ""} />
          ) : (
            <Unavailable title="The lab is closed" reason={closed} />
          )
        }
      </Lazy>
    );
  }
  if (section === "account") {
    return (
      <Lazy page="This page" load={() => import("../accounts/AccountPage")}>
        {({ AccountPage }) => <AccountPage user={user} />}
      </Lazy>
    );
  }
  if (section === "admin") {
    return (
      <Lazy page="This page" load={() => import("../accounts/AdminPage")}>
        {({ AdminPage }) => <AdminPage user={user} page={id} />}
      </Lazy>
    );
  }
  if (section === "courses" && id === "new") return <NewCoursePage />;
  if (section === "courses" && id !== undefined) {
    return (
      <Lazy page="This page" load={() => import("../staff/CoursePages")}>
        {({ CoursePages }) => <CoursePages key={id} user={user} id={id} path={rest} />}
      </Lazy>
    );
  }
  if (section === "mistakes" && id !== undefined) {
    return (
      <Lazy page="This page" load={() => import("../courses/OwnMistakes")}>
        {({ OwnMistakes }) => <OwnMistakes key={id} course={id} />}
      </Lazy>
    );
  }
  if (section === "submissions" && id !== undefined) {
    return (
      <Lazy page="This page" load={() => import("../submission/SubmissionPage")}>
        {({ SubmissionPage }) => <SubmissionPage key={id} user={user} id={id} />}
      </Lazy>
    );
  }
  if (section === undefined) return <Home user={user} />;
  return <Unavailable title="There is no such page" reason="Check that the address is whole and spelt right." />;
}

/** It is the server that refuses calculations, so the lab may open when this cannot be found out. */
function whyLabIsClosed(): Promise<string | undefined> {
  return fetchCourses().then(
    ({ labClosed }) => labClosed,
    () => undefined,
  );
}
