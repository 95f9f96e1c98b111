import { useEffect, useRef, useState } from "preact/hooks";
import { applyRegrade, type Regrade } from "../../api/regrades";
import { Failure } from "../../page/Failure";
import { TextField } from "../../page/Field";
import { Form } from "../../page/Form";
import { Loading } from "../../page/Loaded";
import { addressOfSubmission, Link } from "../../page/routes";
import { TextTable } from "../../page/TextTable";
import { counted } from "../../text/numbers";
import { useCourse } from "../course";
import { Changes, changesInWords } from "./Changes";
import { isRunning, useRegrade } from "./useRegrade";

export const GIVENS: Record<Regrade["givens"], string> = {
  "as-seen": "Students keep the numbers that they saw",
  corrected: "The corrected givens replace them",
};

interface Props {
  id: string;
  assignment: string;
  /** What the exercise is worth. */
  points: number;
  /** Whether the user has just asked for it, so that it takes the focus. */
  asked: boolean;
  onChange: () => void;
}

/** One regrade, from its preview to its result. */
export function RegradeView({ id, assignment, points, asked, onChange }: Props) {
  const { role } = useCourse();
  const { regrade, failure, follow } = useRegrade(id);
  const [comment, setComment] = useState("");
  const heading = useRef<HTMLHeadingElement>(null);
  const state = regrade?.state;

  useEffect(() => {
    if (state === "applying" || state === "applied") onChange();
  }, [state]);

  useEffect(() => {
    if (asked) heading.current?.focus();
  }, [state === undefined]);

  async function apply() {
    follow(await applyRegrade(id, comment));
    heading.current?.focus();
  }

  const problem = failure !== undefined && <Failure message={failure} retry={() => follow()} />;
  if (!regrade) return problem || <Loading />;
  const { fromVersion, toVersion, givens, done, total, changes = [], failures = [] } = regrade;
  const running = isRunning(regrade);
  return (
    <section aria-labelledby="regrade">
      <h2 id="regrade" ref={heading} tabIndex={-1}>
        {{ previewing: "Preview", ready: "Preview", applying: "Applying", applied: "Applied" }[regrade.state]}: version{" "}
        {fromVersion} to {toVersion}
      </h2>
      {problem}
      {running && (
        <label class="help">
          <progress max={total || 1} value={done} />
          {done} of {counted(total, "submission")} marked. It goes on if you leave this page.
        </label>
      )}
      <p aria-live="polite">
        {!running &&
          `${counted(total, "submission")}. ${GIVENS[givens]}. ${changesInWords(changes, regrade.state === "applied")}`}
      </p>
      {!running && (
        <>
          {failures.length > 0 && (
            <Failure
              message={`${counted(failures.length, "submission")} cannot be marked by version ${toVersion}, and ${failures.length === 1 ? "keeps its" : "keep their"} earlier marking.`}
            />
          )}
          <TextTable
            caption="Submissions that cannot be regraded"
            rows={failures}
            columns={{
              Student: ({ submission, name }) => <Link to={addressOfSubmission(submission)}>{name}</Link>,
              Cause: ({ cause }) => cause,
            }}
          />
          <Changes changes={changes} assignment={assignment} points={points} />
        </>
      )}
      {state === "ready" && role === "instructor" && (
        <Form submit="Apply the regrade" onSubmit={apply}>
          <TextField
            label="Reason"
            name="comment"
            required
            help="Students see it with their regraded attempts. The earlier marking is kept."
            value={comment}
            onInput={setComment}
          />
        </Form>
      )}
    </section>
  );
}
