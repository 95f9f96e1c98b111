import { eraseSimulated, type ExerciseReport, type Ranking } from "../api/insights";
import { ActionButton } from "../page/ActionButton";
import { confirm } from "../page/confirm";
import { useCourse } from "../staff/course";
import { counted } from "../text/numbers";
import { useView } from "./view";

/** Fewer than this are only the last moment's submissions, and a notice would flicker. */
const BACKLOG = 50;

export function begunInWords({ begun, students }: Ranking): string {
  return begun === 0
    ? "Nobody has sent an answer here yet."
    : `${begun} of ${counted(students, "student")} ${begun === 1 ? "has" : "have"} begun.`;
}

export function Summary({ ranking, reports }: { ranking: Ranking; reports: ExerciseReport[] }) {
  const { simulated, uncounted } = ranking;
  return (
    <>
      <p class="lead">
        {begunInWords(ranking)} <Advice ranking={ranking} reports={reports} />
      </p>
      {simulated > 0 && <Simulated ranking={ranking} />}
      {uncounted > BACKLOG && (
        <p class="notice">
          Still counting, with {counted(uncounted, "exercise sheet")} to go. The figures will change.
        </p>
      )}
    </>
  );
}

function Advice({ ranking: { concepts, mistakes }, reports }: { ranking: Ranking; reports: ExerciseReport[] }) {
  if (reports.some(({ warnings }) => warnings.length > 0)) return <>First check the key that is in doubt.</>;
  // Authors' mistakes have no subject in common, so each stands for itself.
  const [worst] = [
    ...concepts.filter(({ id }) => id !== "authored"),
    ...mistakes.filter(({ concept }) => concept === "authored"),
  ]
    .map(({ title, students, putRight }) => ({ title, left: students - putRight }))
    .sort((a, b) => b.left - a.left);
  const unnamed = Math.max(0, ...reports.flatMap(({ clusters }) => clusters.map(({ students }) => students.length)));
  return (
    <>
      {worst && worst.left > 0 && (
        <>
          Start with <strong>{worst.title}</strong>, which {counted(worst.left, "student has", "students have")} yet to
          put right.{" "}
        </>
      )}
      {unnamed > (worst?.left ?? 0) && `${unnamed} share a mistake that has no name yet.`}
    </>
  );
}

function Simulated({ ranking: { students, simulated } }: { ranking: Ranking }) {
  const { id, role } = useCourse();
  const { feed } = useView();

  async function erase() {
    const question = {
      title: `Erase ${counted(simulated, "simulated student")}?`,
      text: "Their submissions go with them. No real student's work is touched.",
      action: "Erase them",
    };
    if (!(await confirm(question))) return;
    await eraseSimulated(id).finally(() => feed.announce());
    document.querySelector("h1")?.focus();
  }

  return (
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
  );
}
