import { eraseSimulated, fetchActivity, fetchRanking, fetchRoll, type Ranking } from "../api/insights";
import { ActionButton } from "../page/ActionButton";
import { confirm } from "../page/confirm";
import { Failure } from "../page/Failure";
import { useCourse } from "../staff/course";
import { counted } from "../text/numbers";
import { ActivityChart } from "./ActivityChart";
import { ConceptBars } from "./Bars";
import { Clusters } from "./Clusters";
import { CommonMistakes } from "./CommonMistakes";
import { ExerciseTable } from "./ExerciseTable";
import { HeatMap } from "./HeatMap";
import { ItemTable } from "./ItemTable";
import { KeyWarnings } from "./KeyWarnings";
import { MatchTable } from "./MatchTable";
import { NeedingHelp } from "./NeedingHelp";
import { useFollowed, useReports } from "./useFollowed";
import { useView } from "./view";

/** Fewer than this are only the last moment's submissions, and a notice would flicker. */
const BACKLOG = 50;

export function Dashboard() {
  const { scope } = useView();
  const ranking = useFollowed(() => fetchRanking(scope));
  const activity = useFollowed(() => fetchActivity(scope));
  const roll = useFollowed(() => fetchRoll(scope));
  const reports = useReports();
  const failure = [ranking, activity, roll, reports].find((each) => each.failure !== undefined)?.failure;
  const single = scope.exercise === undefined ? undefined : reports.value[0];

  return (
    <>
      {failure !== undefined && <Failure message={failure} />}
      {ranking.value === undefined ? (
        failure === undefined && <p class="loading">Loading…</p>
      ) : (
        <>
          <Summary ranking={ranking.value} />
          <KeyWarnings reports={reports.value} />
          {ranking.value.begun > 0 && (
            <>
              <div class="columns">
                <CommonMistakes ranking={ranking.value} />
                <div>
                  {ranking.value.concepts.length > 0 && (
                    <section aria-label="Concepts">
                      <h2>Concepts</h2>
                      <ConceptBars ranking={ranking.value} />
                    </section>
                  )}
                  {activity.value && <ActivityChart activity={activity.value} />}
                </div>
              </div>
              <Clusters reports={reports.value} />
              {single ? <ItemTable report={single} /> : <ExerciseTable reports={reports.value} />}
              {single?.networks.map((map) => (
                <MatchTable key={map.part} map={map} />
              ))}
            </>
          )}
          {roll.value && (
            <>
              <NeedingHelp roll={roll.value} />
              <HeatMap students={roll.value.students} concepts={ranking.value.concepts} />
            </>
          )}
        </>
      )}
    </>
  );
}

function Summary({ ranking: { students, simulated, begun, uncounted, concepts } }: { ranking: Ranking }) {
  const { id, role } = useCourse();
  const { feed } = useView();
  const [worst] = concepts
    .map(({ title, students, putRight }) => ({ title, left: students - putRight }))
    .sort((a, b) => b.left - a.left);

  async function erase() {
    const question = {
      title: `Erase ${counted(simulated, "simulated student")}?`,
      text: "Their submissions go with them. No real student's work is touched.",
      action: "Erase them",
    };
    if (await confirm(question)) await eraseSimulated(id).finally(() => feed.announce());
  }

  return (
    <>
      <p class="lead">
        {begun === 0
          ? "Nobody has sent an answer here yet."
          : `${begun} of ${counted(students, "student")} ${begun === 1 ? "has" : "have"} begun.`}{" "}
        {worst && worst.left > 0 && (
          <>
            Start with <strong>{worst.title}</strong>, where {counted(worst.left, "student has", "students have")} a
            mistake still to put right.
          </>
        )}
      </p>
      {simulated > 0 && (
        <div class="notice buttons">
          <span>
            <strong>Simulated data.</strong> {simulated} of the {counted(students, "student")}{" "}
            {simulated === 1 ? "is" : "are"} simulated, with planted mistakes.
          </span>
          {role === "instructor" && (
            <ActionButton class="quiet" work={erase}>
              Erase the simulated students
            </ActionButton>
          )}
        </div>
      )}
      {uncounted > BACKLOG && (
        <p class="notice">
          Still counting, with {counted(uncounted, "exercise sheet")} to go. The figures will change.
        </p>
      )}
    </>
  );
}
