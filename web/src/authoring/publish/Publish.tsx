import { useState } from "preact/hooks";
import type { Check } from "../../api/authoring";
import { ApiError } from "../../api/client";
import { CheckField, TextField } from "../../page/Field";
import { Loaded } from "../../page/Loaded";
import { Outcome } from "../../page/Outcome";
import { inCourse, Link } from "../../page/routes";
import { useAction } from "../../page/useAction";
import { useEditing } from "../editing";
import { CheckReport } from "./CheckReport";
import { Difference } from "./Difference";

export interface Checked {
  source: string;
  check: Check;
}

export function Publish({ checked, onChecked }: { checked?: Checked; onChecked: (checked: Checked) => void }) {
  const { api, draft, writable } = useEditing();
  const { id, version } = draft.stored;
  const action = useAction();
  const [note, setNote] = useState("");
  const [practice, setPractice] = useState(draft.stored.practice);
  const published = version > 0 && !draft.stored.unpublished && draft.saved;

  async function check() {
    const { source } = draft;
    onChecked({ source, check: await api.check(source) });
  }

  /** With nothing to publish, the choice takes effect at once. */
  function choosePractice(wanted: boolean) {
    if (published) action.run(() => draft.exchange(() => api.openPractice(id, wanted)));
    setPractice(wanted);
  }

  async function publish() {
    await draft.save();
    if (!draft.saved)
      throw new Error(
        draft.conflict
          ? "Choose between the two drafts first."
          : "Nothing was published, since the draft is not saved.",
      );
    const { source } = draft;
    const setting = () => draft.exchange(() => api.openPractice(id, practice));
    // Practice closes first, so that the new version's solutions are never open by accident.
    if (!practice && draft.stored.practice) await setting();
    try {
      await draft.exchange(async () => {
        const reply = await api.publish(id, source, note.trim(), version);
        onChecked({ source, check: reply.check });
        return reply.exercise;
      });
    } catch (error) {
      if (error instanceof ApiError && error.status === 409) await draft.refresh();
      throw error;
    }
    if (draft.stored.unpublished) return undefined;
    if (practice !== draft.stored.practice) await setting();
    setNote("");
    return `Version ${draft.stored.version} is published.`;
  }

  return (
    <div class="publish">
      <h2>{writable ? "Publish" : "Check"}</h2>
      <p class="studio-lead">
        {published && `The draft is the same as version ${version}. `}
        Before it is published, a draft is worked with 200 sets of numbers, to check that each has a sound key. Any
        tests of yours are run too.
      </p>
      <form
        class="form"
        onSubmit={(event) => {
          event.preventDefault();
          action.run(writable && !published ? publish : check);
        }}
      >
        {writable && (
          <>
            {!published && (
              <TextField
                label="Note"
                value={note}
                onInput={setNote}
                help="What has changed, for the list of versions. Students do not see it."
              />
            )}
            <CheckField
              label="Open for practice"
              checked={published && !action.busy ? draft.stored.practice : practice}
              onChange={choosePractice}
              help="Students can then work any variant and read its solution. Leave it off for an exercise that you will grade."
            />
          </>
        )}
        <div class="buttons">
          {writable && !published && (
            <button class="primary" aria-disabled={action.busy}>
              Publish version {version + 1}
            </button>
          )}
          <button type="button" aria-disabled={action.busy} onClick={() => action.run(check)}>
            {writable && !published ? "Check without publishing" : "Run the check"}
          </button>
        </div>
      </form>
      <div aria-live="polite">
        {action.busy ? (
          <p class="muted">Working…</p>
        ) : (
          checked?.source === draft.source && <CheckReport check={checked.check} />
        )}
      </div>
      <Outcome of={action} />
      {published && writable && <NextSteps />}
      {version > 0 && !published && (
        <>
          <h3>Changes since version {version}</h3>
          <Loaded key={version} load={() => api.version(id, version)}>
            {(old) => <Difference before={old} after={draft.source} names={[`version ${version}`, "the draft"]} />}
          </Loaded>
        </>
      )}
    </div>
  );
}

function NextSteps() {
  const { api, draft } = useEditing();
  const { id, version, assignments } = draft.stored;
  const behind = assignments.filter((assignment) => assignment.version < version);
  return (
    <>
      {behind.length > 0 && (
        <>
          <h3>Assignments that still use an older version</h3>
          <p class="help">
            They keep it, with its marks, until you regrade. A regrade first shows whose marks would change.
          </p>
          <ul>
            {behind.map((assignment) => (
              <li>
                <Link to={inCourse(api.course, "assignments", assignment.id, "regrade", id)}>
                  Regrade {assignment.title}
                </Link>{" "}
                <span class="muted">uses version {assignment.version}</span>
              </li>
            ))}
          </ul>
        </>
      )}
      <p>
        <Link class="button" to={`${inCourse(api.course, "assignments", "new")}?exercise=${encodeURIComponent(id)}`}>
          Set it in a new assignment
        </Link>
      </p>
    </>
  );
}
