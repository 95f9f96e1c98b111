import type { ComponentChildren } from "preact";
import { fetchActivity, fetchRanking } from "../api/insights";
import { Failure } from "../page/Failure";
import { Loading } from "../page/Loaded";
import { Link } from "../page/routes";
import { Title } from "../page/Title";
import { useCourse } from "../staff/course";
import { ActivityChart } from "./ActivityChart";
import { Bar, ConceptBars, Legend } from "./Bars";
import { begunInWords } from "./Summary";
import { useFollowed } from "./useFollowed";
import { addressOfView, placesIn, useView } from "./view";

const SHOWN = 6;

/** For the lecture room. It asks for nothing that holds a name or an answer, so it can show none. */
export function Projector({ status }: { status: ComponentChildren }) {
  const view = useView();
  const course = useCourse();
  const { scope } = view;
  const { value: ranking, failure } = useFollowed(() => fetchRanking(scope));
  const activity = useFollowed(() => fetchActivity(scope)).value;
  const place = scope.assignment === undefined ? undefined : placesIn(view)[0];

  return (
    <div class="insights projector">
      <div class="page-head">
        <Title text={(scope.exercise === undefined ? place?.assignmentTitle : place?.title) ?? course.title} />
        <div class="buttons">
          {status}
          <Link to={addressOfView(scope)}>Leave the projector view</Link>
        </div>
      </div>
      {failure !== undefined && <Failure message={failure} />}
      {!ranking && failure === undefined && <Loading />}
      {ranking && (
        <>
          <p class="lead">
            {begunInWords(ranking)} {ranking.simulated > 0 && `${ranking.simulated} of the class are simulated.`}
          </p>
          <div class="columns">
            <section aria-label="Common mistakes">
              <h2>Common mistakes</h2>
              {ranking.mistakes.length === 0 ? <p>No mistake has been named yet.</p> : <Legend begun={ranking.begun} />}
              <ol class="bars">
                {ranking.mistakes.slice(0, SHOWN).map((mistake) => (
                  <li key={mistake.id}>
                    <details>
                      <summary>
                        <Bar of={mistake} begun={ranking.begun}>
                          <span class="title">{mistake.title}</span>
                        </Bar>
                      </summary>
                      <blockquote>{mistake.message}</blockquote>
                    </details>
                  </li>
                ))}
              </ol>
              {ranking.mistakes.length > SHOWN && <p class="legend">And {ranking.mistakes.length - SHOWN} rarer.</p>}
            </section>
            <div>
              {ranking.concepts.length > 0 && (
                <section aria-label="Concepts">
                  <h2>{ranking.concepts.length > SHOWN / 2 ? "The commonest concepts" : "Concepts"}</h2>
                  <ConceptBars ranking={{ ...ranking, concepts: ranking.concepts.slice(0, SHOWN / 2) }} />
                </section>
              )}
              {activity && <ActivityChart activity={activity} />}
            </div>
          </div>
        </>
      )}
    </div>
  );
}
