import { useEffect, useMemo, useState } from "preact/hooks";
import type { AssignmentEntry } from "../api/courses";
import type { Scope } from "../api/insights";
import { SelectField } from "../page/Field";
import { Loading } from "../page/Loaded";
import { inCourse, Link, navigate } from "../page/routes";
import { Title } from "../page/Title";
import { Unavailable } from "../page/Unavailable";
import { useCourse } from "../staff/course";
import { Dashboard } from "./Dashboard";
import { Exports } from "./Exports";
import { Feed, type Connection } from "./Feed";
import "./insights.css";
import { Projector } from "./Projector";
import { useAssignments } from "./useAssignments";
import { addressOfView, InView, placesIn, type View } from "./view";

const CONNECTION: Record<Connection, string> = {
  connecting: "Connecting…",
  live: "Live",
  lost: "Connection lost. Trying again…",
};

/** `path` holds the assignment and the exercise, if the view is that narrow. */
export function Insights({ projected, path: [assignment, exercise] }: { projected: boolean; path: string[] }) {
  const course = useCourse().id;
  const [connection, setConnection] = useState<Connection>("connecting");
  const feed = useMemo(() => new Feed(course, setConnection), [course]);
  useEffect(() => feed.start(), [feed]);
  const { value: assignments, failure, reload } = useAssignments(course, feed);
  const scope = { course, assignment, exercise };
  const status = (
    <span class={`connection ${connection}`} role="status">
      {CONNECTION[connection]}
    </span>
  );

  if (!assignments) {
    return failure === undefined ? (
      <Loading />
    ) : (
      <Unavailable title="Insights did not open" reason={failure} retry={reload} />
    );
  }
  const view: View = { scope, assignments, feed };
  const places = placesIn(view).map((place) => `${place.assignment}/${place.exercise}`);
  if (assignment !== undefined && places.length === 0) {
    return <Unavailable title="There is nothing to show here" reason="The course has no such assigned work." />;
  }
  const key = [addressOfView(scope), ...places].join(" ");

  return (
    <InView.Provider value={view}>
      {projected ? (
        <Projector key={key} status={status} />
      ) : (
        <div class="ledger insights">
          <div class="page-head">
            <Title text="What to teach again" />
            {assignments.length > 0 && (
              <div class="buttons">
                {status}
                <Link to={addressOfView(scope, "projector")}>Projector view</Link>
                <Exports />
              </div>
            )}
          </div>
          {assignments.length === 0 ? (
            <p>
              This page fills as students answer <Link to={inCourse(course, "assignments")}>assignments</Link>.
            </p>
          ) : (
            <>
              <Narrowing scope={scope} assignments={assignments} />
              <Dashboard key={key} />
            </>
          )}
        </div>
      )}
    </InView.Provider>
  );
}

function Narrowing({ scope, assignments }: { scope: Scope; assignments: AssignmentEntry[] }) {
  const exercises = assignments.find(({ id }) => id === scope.assignment)?.exercises;
  // An id that looks like a number would jump the queue among an object's keys.
  const options = (all: string, entries: { id: string; title: string }[]) =>
    Object.fromEntries<string>([["#", all], ...entries.map(({ id, title }) => [`#${id}`, title] as const)]);
  const chosen = (value: string) => value.slice(1) || undefined;
  return (
    <div class="filters">
      <SelectField
        label="Assignment"
        value={`#${scope.assignment ?? ""}`}
        options={options("The whole course", assignments)}
        onChange={(value) => navigate(addressOfView({ course: scope.course, assignment: chosen(value) }))}
      />
      {exercises && (
        <SelectField
          label="Exercise"
          value={`#${scope.exercise ?? ""}`}
          options={options("All its exercises", exercises)}
          onChange={(value) => navigate(addressOfView({ ...scope, exercise: chosen(value) }))}
        />
      )}
    </div>
  );
}
