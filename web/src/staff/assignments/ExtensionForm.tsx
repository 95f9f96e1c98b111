import { saveExtension, withdrawExtension, type Extension } from "../../api/assignments";
import { ActionButton } from "../../page/ActionButton";
import { confirm } from "../../page/confirm";
import { TextField } from "../../page/Field";
import { Form } from "../../page/Form";
import { useFields } from "../../page/useFields";
import { counted } from "../../text/numbers";
import { asSent, asTyped, clock, zoneName } from "../../text/times";
import { useCourse } from "../course";

interface Props {
  assignment: string;
  student: string;
  stored?: Extension;
  onChange: () => void;
}

export function extensionInWords({ dueAt, extraAttempts, comment }: Extension, zone: string): string {
  return [
    dueAt !== undefined && `Due ${clock(dueAt, zone)}.`,
    extraAttempts > 0 && `${counted(extraAttempts, "more attempt")}.`,
    comment !== "" && `“${comment}”`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function ExtensionForm({ assignment, student, stored, onChange }: Props) {
  const { timeZone } = useCourse();
  const { values, change, text } = useFields({
    dueAt: asTyped(stored?.dueAt),
    extraAttempts: stored?.extraAttempts ? String(stored.extraAttempts) : "",
    comment: stored?.comment ?? "",
  });

  async function send() {
    const extension = {
      dueAt: asSent(values.dueAt, stored?.dueAt),
      extraAttempts: Number(values.extraAttempts),
      comment: values.comment,
    };
    if (extension.dueAt === undefined && extension.extraAttempts === 0)
      throw new Error("Give a new due time, more attempts, or both.");
    await saveExtension(assignment, student, extension);
    onChange();
    return "The extension is saved.";
  }

  async function withdraw() {
    const text = "The assignment's own deadline and attempts hold for this student again, which may lower their mark.";
    if (!(await confirm({ title: "Withdraw the extension?", text, action: "Withdraw" }))) return;
    await withdrawExtension(assignment, student);
    change({ dueAt: "", extraAttempts: "", comment: "" });
    onChange();
  }

  return (
    <Form
      submit="Save the extension"
      onSubmit={send}
      beside={stored && <ActionButton work={withdraw}>Withdraw it</ActionButton>}
    >
      <div class="form-row">
        <TextField label="New due time" type="datetime-local" help={`In ${zoneName(timeZone)}.`} {...text("dueAt")} />
        <TextField
          label="More attempts"
          type="number"
          min={0}
          help="At each exercise, where they are limited."
          {...text("extraAttempts")}
        />
      </div>
      <TextField label="Note for the staff" {...text("comment")} />
    </Form>
  );
}
