import { countOf, fetchDeliveries, retryMarks, type Deliveries, type Undelivered } from "../api/connections";
import { ActionButton } from "../page/ActionButton";
import { confirm } from "../page/confirm";
import { Failure } from "../page/Failure";
import { inCourse, Link } from "../page/routes";
import { TextTable } from "../page/TextTable";
import { Loading } from "../page/Loaded";
import { Title } from "../page/Title";
import { useLoaded } from "../page/useLoaded";
import { useCourse } from "../staff/course";
import { counted } from "../text/numbers";
import { clock } from "../text/times";
import { ConnectionSection } from "./ConnectionSection";
import { MemberLinks } from "./MemberLinks";

export function ConnectionsPage() {
  const { id } = useCourse();
  const { value, failure, reload } = useLoaded(
    () => fetchDeliveries(id),
    (deliveries) => countOf("pending", deliveries) === 0,
  );
  return (
    <div class="ledger">
      <Title text="Learning platform" />
      {failure !== undefined && <Failure message={failure} retry={reload} />}
      {value === undefined ? (
        failure === undefined && <Loading />
      ) : value.connections.length === 0 ? (
        <p>
          This course is not connected to Canvas, Moodle or another platform. Once Pinchlab's administrator has
          registered yours, add Pinchlab to your course there as an external tool, and choose this course. Students then
          need no password, and their marks go back by themselves.
        </p>
      ) : (
        <>
          <Marks deliveries={value} onChange={reload} />
          {value.connections.map((connection) => (
            <ConnectionSection key={connection.id} connection={connection} onChange={reload} />
          ))}
        </>
      )}
    </div>
  );
}

function Marks({ deliveries, onChange }: { deliveries: Deliveries; onChange: () => void }) {
  const course = useCourse();
  const { undelivered, unconnected } = deliveries;
  const [pending, failed, withheld] = [
    countOf("pending", deliveries),
    countOf("failed", deliveries),
    countOf("withheld", deliveries),
  ];

  async function sendAll() {
    const text = "This replaces any mark that was changed by hand in the platform's gradebook.";
    if (await confirm({ title: "Send every mark again?", text, action: "Send" }))
      await retryMarks(course.id, true).then(onChange);
  }

  function standing({ state, nextTry }: Undelivered) {
    if (state === "failed") return <span class="refused">Failed</span>;
    return nextTry === undefined ? "Pending" : `Pending, next try ${clock(nextTry, course.timeZone, "second")}`;
  }

  return (
    <>
      <p role="status">
        {pending + failed === 0 && "No mark is waiting to be sent."}
        {failed > 0 && `${counted(failed, "mark has", "marks have")} failed. `}
        {pending > 0 && `${counted(pending, "mark is", "marks are")} pending. Pinchlab keeps trying.`}{" "}
        {withheld > 0 &&
          `${counted(withheld, "mark is", "marks are")} held back until students may see ${withheld === 1 ? "it" : "them"}, when the solutions open.`}
      </p>
      <TextTable
        caption={
          pending + failed > undelivered.length
            ? `The first ${undelivered.length} marks that have not arrived`
            : "Marks that have not arrived"
        }
        rows={undelivered}
        columns={{
          Student: ({ student, name, assignment }) => (
            <Link to={inCourse(course.id, "assignments", assignment, "students", student)}>{name}</Link>
          ),
          Link: ({ link }) => link,
          State: standing,
          Cause: ({ problem }) => problem,
        }}
      />
      <div class="buttons">
        {pending + failed > 0 && (
          <ActionButton class="primary" work={() => retryMarks(course.id, false).then(onChange)}>
            Try them again now
          </ActionButton>
        )}
        <ActionButton class="quiet" work={sendAll}>
          Send every mark again
        </ActionButton>
      </div>
      {unconnected.length > 0 && (
        <details>
          <summary>
            {counted(unconnected.length, "student has", "students have")} not come from the platform, so their marks are
            not sent
          </summary>
          <p>
            They can open Pinchlab from there once, or the roster below can match them:{" "}
            <MemberLinks members={unconnected} />.
          </p>
        </details>
      )}
    </>
  );
}
