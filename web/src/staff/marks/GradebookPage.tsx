import { useState } from "preact/hooks";
import { exportGradebook, fetchGradebook, type ExportFormat, type Gradebook } from "../../api/marks";
import { UndeliveredNotice } from "../../lti/UndeliveredNotice";
import { save } from "../../page/download";
import { Failure } from "../../page/Failure";
import { SelectField, TextField } from "../../page/Field";
import { Loading } from "../../page/Loaded";
import { Outcome } from "../../page/Outcome";
import { inCourse, Link } from "../../page/routes";
import { Title } from "../../page/Title";
import { useAction } from "../../page/useAction";
import { useLoaded } from "../../page/useLoaded";
import { counted } from "../../text/numbers";
import { useCourse } from "../course";
import { matches } from "../people/people";
import { columnsOf } from "./columns";
import "./marks.css";
import { MarkTable } from "./MarkTable";
import { WaitingNotice } from "./WaitingNotice";

const EXPORTS: Record<ExportFormat, string> = { csv: "CSV", xlsx: "Excel", canvas: "Canvas", moodle: "Moodle" };

export function GradebookPage() {
  const { id } = useCourse();
  const { value: gradebook, failure, reload } = useLoaded(() => fetchGradebook(id));
  return (
    <div class="ledger">
      <div class="page-head">
        <Title text="Gradebook" />
        {gradebook && gradebook.students.length > 0 && <Exports />}
      </div>
      {failure !== undefined && <Failure message={failure} retry={reload} />}
      {!gradebook ? (
        failure === undefined && <Loading />
      ) : gradebook.students.length === 0 ? (
        <p>
          There are no students yet. They are added under <Link to={inCourse(id, "people")}>People</Link>.
        </p>
      ) : (
        <>
          {gradebook.waiting > 0 && <WaitingNotice waiting={gradebook.waiting} onReload={reload} />}
          <UndeliveredNotice />
          <Marks gradebook={gradebook} />
        </>
      )}
    </div>
  );
}

function Exports() {
  const { id, title } = useCourse();
  const action = useAction();

  function download(format: ExportFormat) {
    const name = `${title} marks${format === "canvas" || format === "moodle" ? ` for ${format}` : ""}`;
    action.run(() => save(name, format === "xlsx" ? "xlsx" : "csv", exportGradebook(id, format)));
  }

  return (
    <div>
      <div class="buttons" role="group" aria-label="Export all marks">
        Export all:
        {Object.entries(EXPORTS).map(([format, words]) => (
          <button
            type="button"
            class="quiet"
            aria-disabled={action.busy}
            onClick={() => download(format as ExportFormat)}
          >
            {words}
          </button>
        ))}
      </div>
      <Outcome of={action} />
    </div>
  );
}

function Marks({ gradebook }: { gradebook: Gradebook }) {
  // The view is kept in the address, so that the way back from a student's record leads to it.
  const [view, setView] = useState(() => Object.fromEntries(new URLSearchParams(location.search)));
  const { assignment = "", search = "", sort = "name" } = view;
  const students = gradebook.students.filter((student) => matches(student, search));

  function change(some: Record<string, string>) {
    setView({ ...view, ...some });
    history.replaceState(null, "", `?${new URLSearchParams({ ...view, ...some }).toString()}`);
  }

  return (
    <>
      <div class="filters">
        <SelectField
          label="Show"
          value={assignment}
          options={Object.fromEntries<string>([
            ["", "All assignments"],
            ...gradebook.assignments.map(({ id, title }) => [id, `${title}, by exercise`] as const),
          ])}
          onChange={(assignment) => change({ assignment })}
        />
        <TextField
          label="Search by name, number or section"
          type="search"
          value={search}
          onInput={(search) => change({ search })}
        />
      </div>
      <p class="help" aria-live="polite">
        {search.trim() !== "" && `${students.length} of `}
        {counted(gradebook.students.length, "student")}. A mark opens the student's record. L is late work, and * an
        override.
      </p>
      <MarkTable
        columns={columnsOf(gradebook, assignment)}
        students={students}
        sort={sort}
        onSort={(sort) => change({ sort })}
      />
    </>
  );
}
