import { saveExtension, withdrawExtension, type Extension } from "../../api/assignments";
import type { Terms } from "../../api/courses";
import { ActionButton } from "../../page/ActionButton";
import { confirm } from "../../page/confirm";
import { TextField } from "../../page/Field";
import { Form } from "../../page/Form";
import { useFields } from "../../page/useFields";
import { counted } from "../../text/numbers";
import { asSent, asTyped, clock, zoneName } from "../../text/times";
import { useCourse } from "../course";
import { TimeField } from "./TimeField";

interface Props {
  assignment: string;
  student: string;
  /** Only what is limited can be extended. */
  limits: Pick<Terms, "dueAt" | "attemptLimit">;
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

export function ExtensionForm({ assignment, student, limits, stored, onChange }: Props) {
  const { timeZone } = useCourse();
  const { values, change, text } = useFields({
    dueAt: asTyped(stored?.dueAt),
    extraAttempts: stored?.extraAttempts ? String(stored.extraAttempts) : "",
    comment: stored?.comment ?? "",
  });

  const timed = limits.dueAt !== undefined;
  const limited = limits.attemptLimit !== undefined;

  async function send() {
    const extension = {
      dueAt: timed ? asSent(values.dueAt, stored?.dueAt) : undefined,
      extraAttempts: limited ? Number(values.extraAttempts) : 0,
      comment: values.comment,
    };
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

  if (!timed && !limited && !stored)
    return <p class="help">There is no deadline and no limit on attempts to extend.</p>;
  return (
    <Form
      submit="Save the extension"
      onSubmit={send}
      beside={stored && <ActionButton work={withdraw}>Withdraw it</ActionButton>}
    >
      <div class="form-row">
        {timed && (
          <TimeField
            label="New due time"
            blank={`In ${zoneName(timeZone)}. Any late period moves with it.`}
            {...text("dueAt")}
          />
        )}
        {limited && (
          <TextField label="More attempts" type="number" min={0} help="At each exercise." {...text("extraAttempts")} />
        )}
      </div>
      <TextField label="Reason" {...text("comment")} />
    </Form>
  );
}
