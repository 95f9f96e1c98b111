import { fetchCourse } from "../api/courses";
import type { User } from "../api/session";
import { COURSE_TABS } from "../courses/tabs";
import { ConnectionsPage } from "../lti/ConnectionsPage";
import "../page/ledger.css";
import { Lazy, Loading } from "../page/Loaded";
import { inCourse, Link } from "../page/routes";
import { Unavailable } from "../page/Unavailable";
import { useLoaded } from "../page/useLoaded";
import { AssignmentList } from "./assignments/AssignmentList";
import { AssignmentPage } from "./assignments/AssignmentPage";
import { EditAssignment } from "./assignments/EditAssignment";
import { InCourse, useCourse } from "./course";
import { AuditPage } from "./marks/Audit";
import { GradebookPage } from "./marks/GradebookPage";
import { RecordPage } from "./marks/RecordPage";
import { AddPeople } from "./people/AddPeople";
import { MemberPage } from "./people/MemberPage";
import { PeoplePage } from "./people/PeoplePage";
import { RegradePage } from "./regrade/RegradePage";
import { SettingsPage } from "./SettingsPage";
import "./staff.css";

/** The staff's pages of a course. `path` is what follows its id in the address. */
export function CoursePages({ user, id, path }: { user: User; id: string; path: string[] }) {
  const { value: course, failure, reload } = useLoaded(() => fetchCourse(id));
  const [tab = "assignments", ...rest] = path;
  if (!course) {
    return failure === undefined ? (
      <Loading />
    ) : (
      <Unavailable title="This course did not open" reason={failure} retry={reload} />
    );
  }
  return (
    <InCourse.Provider value={course}>
      <nav class="tabs" aria-label="Course">
        <span class="course-name">{course.title}</span>
        {Object.entries(COURSE_TABS).map(([page, words]) => (
          <Link to={inCourse(id, page)} current={page === tab}>
            {words}
          </Link>
        ))}
      </nav>
      {tab === "exercises" ? (
        <Lazy page="The exercise editor" load={() => import("../authoring/Authoring")}>
          {({ Authoring }) => <Authoring user={user} course={id} path={rest} />}
        </Lazy>
      ) : tab === "insights" || tab === "projector" ? (
        <Lazy key="insights" page="Insights" load={() => import("../insights/Insights")}>
          {({ Insights }) => <Insights projected={tab === "projector"} path={rest} />}
        </Lazy>
      ) : (
        <Page key={path.join("/")} user={user} path={[tab, ...rest]} onChange={reload} />
      )}
    </InCourse.Provider>
  );
}

function Page({
  user,
  path: [tab, id, action, other],
  onChange,
}: {
  user: User;
  path: string[];
  onChange: () => void;
}) {
  const instructs = useCourse().role === "instructor";
  const barred = <Unavailable title="This page is for instructors" reason="You are an assistant in this course." />;
  if (tab === "assignments") {
    if (id === undefined) return <AssignmentList />;
    if (id === "new") return instructs ? <EditAssignment /> : barred;
    if (action === undefined) return <AssignmentPage id={id} />;
    if (action === "settings") return instructs ? <EditAssignment id={id} /> : barred;
    if (action === "regrade" && other !== undefined) return <RegradePage assignment={id} exercise={other} />;
    if (action === "students" && other !== undefined) return <RecordPage assignment={id} student={other} />;
  }
  if (tab === "people") {
    if (id === undefined) return <PeoplePage />;
    if (id === "add") return instructs ? <AddPeople /> : barred;
    return <MemberPage id={id} own={id === user.id} onOwnChange={onChange} />;
  }
  if (tab === "gradebook") return <GradebookPage />;
  if (tab === "platform") return <ConnectionsPage />;
  if (tab === "audit") return <AuditPage />;
  if (tab === "settings") return <SettingsPage onChange={onChange} />;
  return <Unavailable title="The course has no such page" reason="Choose one of its pages above." />;
}
