import { saveOverride, type ExerciseRecord } from "../../api/marks";
import { SelectField, TextField } from "../../page/Field";
import { Form } from "../../page/Form";
import { useFields } from "../../page/useFields";
import { points } from "../../text/numbers";

interface Props {
  assignment: string;
  student: string;
  exercise: ExerciseRecord;
  onChange: () => void;
}

const CHANGES = { set: "Set another mark", lift: "Lift the override, so that the attempts count again" };

export function OverrideForm({ assignment, student, exercise, onChange }: Props) {
  const blank = { change: "set" as keyof typeof CHANGES, score: "", comment: "" };
  const { values, change, text, choice } = useFields(blank);
  const overridden = exercise.mark?.comment !== undefined;
  const lifting = overridden && values.change === "lift";
  // An exercise that is worth nothing still has a score.
  const full = exercise.points || 100;

  async function send() {
    await saveOverride(
      { assignment, exercise: exercise.id, student },
      lifting ? null : Number(values.score) / full,
      values.comment,
    );
    change(blank);
    onChange();
    return lifting ? "The override is lifted." : "The mark is set.";
  }

  return (
    <details>
      <summary>{overridden ? "Change the override" : "Override the mark"}</summary>
      <Form submit={lifting ? "Lift the override" : "Set the mark"} onSubmit={send}>
        {overridden && <SelectField label="What to do" options={CHANGES} {...choice("change")} />}
        {!lifting && (
          <TextField
            label="New mark"
            type="number"
            unit={exercise.points > 0 ? `of ${points(full)}` : "%"}
            min={0}
            max={full}
            step="any"
            required
            help="It stands whatever the student sends later, and through any regrade."
            {...text("score")}
          />
        )}
        <TextField
          label="Reason"
          required
          help={lifting ? "For the audit trail." : "The student sees it with the mark."}
          {...text("comment")}
        />
      </Form>
    </details>
  );
}
