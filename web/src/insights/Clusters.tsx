import { useState } from "preact/hooks";
import { nameMistake, type Cluster, type ExerciseReport } from "../api/insights";
import { Field, TextField } from "../page/Field";
import { Form } from "../page/Form";
import { addressOfSubmission, Link } from "../page/routes";
import { useFields } from "../page/useFields";
import { useCourse } from "../staff/course";
import { Markdown } from "../text/Markdown";
import { counted } from "../text/numbers";
import { Names } from "./Names";

const EXAMPLES = 3;

export function Clusters({ reports }: { reports: ExerciseReport[] }) {
  const [outcome, setOutcome] = useState<string>();
  const clusters = reports
    .flatMap((report) => report.clusters.map((cluster) => ({ report, cluster })))
    .sort((a, b) => b.cluster.students.length - a.cluster.students.length);
  return (
    <section aria-label="Mistakes with no name yet">
      <h2>Mistakes with no name yet</h2>
      <div aria-live="polite">{outcome !== undefined && <p class="notice">{outcome}</p>}</div>
      {clusters.length === 0 && (
        <p class="muted">None. The wrong numbers that have no name share no pattern that stands out from chance.</p>
      )}
      {clusters.map(({ report, cluster }) => (
        <Unnamed
          key={[report.assignment, report.exercise, cluster.part, cluster.formula].join("/")}
          report={report}
          cluster={cluster}
          onNamed={setOutcome}
        />
      ))}
    </section>
  );
}

interface Props {
  report: ExerciseReport;
  cluster: Cluster;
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
          {counted(students.length, "student")} · {report.title} ({label}):{" "}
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

  async function name() {
    const { version, note } = await nameMistake(report, { part, formula, ...values });
    onNamed(
      `“${values.title}” is now a mistake of ${report.title}, in version ${version}. Past answers get its name, and no mark changes. ${note ?? ""}`,
    );
  }

  return (
    <Form submit="Name this mistake" onSubmit={name}>
      <TextField label="Title" required {...text("title")} />
      <Field
        label="What students are told"
        name="message"
        help={
          <>
            It is recognised by <code>{formula}</code>, which students never see.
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
