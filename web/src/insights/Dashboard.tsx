import { fetchActivity, fetchRanking, fetchRoll } from "../api/insights";
import { Failure } from "../page/Failure";
import { Loading } from "../page/Loaded";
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
import { useKeptScroll } from "./place";
import { Summary } from "./Summary";
import { useFollowed, useReports } from "./useFollowed";
import { useView } from "./view";

export function Dashboard() {
  const { scope } = useView();
  const ranking = useFollowed(() => fetchRanking(scope));
  const activity = useFollowed(() => fetchActivity(scope));
  const roll = useFollowed(() => fetchRoll(scope));
  const reports = useReports();
  const failure = [ranking, activity, roll, reports].find((each) => each.failure !== undefined)?.failure;
  const single = scope.exercise === undefined ? undefined : reports.value[0];
  useKeptScroll(reports.complete && [ranking, activity, roll].every(({ value }) => value !== undefined));

  return (
    <>
      {failure !== undefined && <Failure message={failure} />}
      {ranking.value === undefined ? (
        failure === undefined && <Loading />
      ) : (
        <>
          <Summary ranking={ranking.value} reports={reports.value} />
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
              <Clusters reports={reports.value} complete={reports.complete} />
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
