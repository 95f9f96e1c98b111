import { useEffect, useRef, useState } from "preact/hooks";
import { ApiError } from "../api/client";
import { nameMistake, type Cluster, type ExerciseReport } from "../api/insights";
import { Field, TextField } from "../page/Field";
import { Form } from "../page/Form";
import { addressOfSubmission, inCourse, Link } from "../page/routes";
import { useFields } from "../page/useFields";
import { useCourse } from "../staff/course";
import { Markdown } from "../text/Markdown";
import { counted } from "../text/numbers";
import { Names } from "./Names";

const EXAMPLES = 3;

interface Found {
  report: ExerciseReport;
  cluster: Cluster;
}

export function Clusters({ reports, complete }: { reports: ExerciseReport[]; complete: boolean }) {
  const [outcome, setOutcome] = useState<string>();
  const notice = useRef<HTMLParagraphElement>(null);
  // Each keeps its place, and one whose words are being written stays even if new answers make it doubtful.
  const seen = useRef(new Map<string, Found>()).current;
  const edited = useRef(new Set<string>()).current;
  const current = new Map(
    reports.flatMap((report) =>
      report.clusters.map(
        (cluster) =>
          [[report.assignment, report.exercise, cluster.part, cluster.formula].join("/"), { report, cluster }] as const,
      ),
    ),
  );
  current.forEach((found, key) => seen.set(key, found));
  const shown = [...seen].filter(([key]) => current.has(key) || edited.has(key));
  useEffect(() => notice.current?.focus(), [outcome]);

  return (
    <section aria-label="Mistakes with no name yet">
      <h2>Mistakes with no name yet</h2>
      {outcome !== undefined && (
        <p class="notice" ref={notice} tabIndex={-1}>
          {outcome}
        </p>
      )}
      {shown.length === 0 && complete && (
        <p class="muted">None. The wrong numbers that have no name share no pattern that stands out from chance.</p>
      )}
      {shown.map(([key, found]) => (
        <div key={key} onInput={() => edited.add(key)}>
          <Unnamed
            {...found}
            onNamed={(words) => {
              edited.delete(key);
              setOutcome(words);
            }}
          />
        </div>
      ))}
      {!complete && <p class="muted">Not every exercise has been looked at yet.</p>}
    </section>
  );
}

interface Props extends Found {
  onNamed: (outcome: string) => void;
}

function Unnamed({ report, cluster, onNamed }: Props) {
  const { part, label, relation, formula, students, sameNumbers } = cluster;
  const doubted = report.warnings.some((warning) => warning.part === part && warning.answer === relation);
  return (
    <article class="cluster" aria-label={relation}>
      <div>
        <h3>{relation}</h3>
        <p class="detail">
          {counted(students.length, "student")} · {report.title} ({label}), as written:{" "}
          <Markdown inline text={report.items.find((item) => item.part === part)?.ask ?? ""} />
        </p>
        <ul class="examples">
          {students.slice(0, EXAMPLES).map(({ submission, answer, right }) => (
            <li key={submission}>
              <Link to={addressOfSubmission(submission)}>{answer}</Link>, where {right} is right
            </li>
          ))}
        </ul>
        {doubted && (
          <p class="refused">The strongest students agree on this. Check the key before you call it a mistake.</p>
        )}
        {sameNumbers && (
          <p class="help">These students have much the same numbers, so another relation may fit as well.</p>
        )}
        <details>
          <summary>Who gave it</summary>
          <Names people={students.map((student) => ({ ...student, to: addressOfSubmission(student.submission) }))} />
        </details>
      </div>
      {useCourse().role === "instructor" ? (
        <Naming report={report} cluster={cluster} onNamed={onNamed} />
      ) : (
        <p class="help">
          An instructor can name it. Its formula is <code>{formula}</code>.
        </p>
      )}
    </article>
  );
}

function Naming({ report, cluster: { part, formula, title, message }, onNamed }: Props) {
  const { values, text, change } = useFields({ title, message });
  const [blocked, setBlocked] = useState(false);
  const regrade = inCourse(useCourse().id, "assignments", report.assignment, "regrade", report.exercise);

  async function name() {
    const { version, note } = await nameMistake(report, { part, formula, ...values }).catch((error: unknown) => {
      setBlocked(error instanceof ApiError && error.status === 409);
      throw error;
    });
    onNamed(
      `“${values.title}” is now a mistake of ${report.title}, in version ${version}. Past answers get its name, and no mark changes. ${note ?? ""}`,
    );
  }

  return (
    <Form submit="Name this mistake" onSubmit={name} beside={blocked && <Link to={regrade}>Go to its regrades</Link>}>
      <TextField label="Title" required {...text("title")} />
      <Field
        label="What students are told"
        name="message"
        help={
          <>
            Plain text. It is recognised by <code>{formula}</code>, which students never see.
          </>
        }
      >
        {(control) => (
          <textarea
            {...control}
            required
            rows={2}
            value={values.message}
            onInput={(event) => change({ message: event.currentTarget.value })}
          />
        )}
      </Field>
    </Form>
  );
}
