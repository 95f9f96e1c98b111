import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../api/client";
import type { User } from "../api/session";
import type { Answers, Grade, Part, Sheet } from "../api/sheet";
import { submit, type Task } from "../api/task";
import { Failure } from "../page/Failure";
import "./answers.css";
import { Attempts } from "./Attempts";
import { Hints } from "./Hints";
import { isAttempt, ofPart, scoreOf, typedIn } from "./marks";
import { PartField } from "./PartField";
import { useDraft } from "./useDraft";

interface Marked {
  answers: Answers;
  grade: Grade;
}

interface Props {
  user: User;
  task: Task;
  sheet: Sheet;
  onStored: () => void;
}

export function AnswerSheet({ user, task, sheet, onStored }: Props) {
  const { parts } = sheet.problem;
  const [last] = sheet.submissions;
  const draft = useDraft(user, task);
  const [marked, setMarked] = useState<Marked | undefined>(last && { answers: typedIn(last, parts), grade: last });
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();
  const form = useRef<HTMLFormElement>(null);
  const button = useRef<HTMLButtonElement>(null);

  const markedText = (part: Part) => ofPart(marked?.answers, part) ?? "";
  const text = (part: Part) => ofPart(draft.edits, part) ?? markedText(part);
  const changed = parts.some((part) => text(part) !== markedText(part));

  async function check() {
    const answers = Object.fromEntries(parts.map((part) => [part.id, text(part)]));
    if (Object.values(answers).every((answer) => answer.trim() === "")) {
      setFailure("Type an answer to at least one part first.");
      return;
    }
    setBusy(true);
    setFailure(undefined);
    try {
      setMarked({ answers, grade: await submit(task, answers, draft.idempotencyKey(answers)) });
      draft.confirm(answers);
      onStored();
    } catch (error) {
      setFailure(`${messageOf(error)} Your answers are still here, so you can send them again.`);
    } finally {
      setBusy(false);
    }
  }

  // From the button, the feedback may be a screen away. From a field, it is already in view.
  useLayoutEffect(() => {
    if (document.activeElement !== button.current) return;
    const first = form.current?.querySelector<HTMLElement>(".part:has(.incorrect, .invalid)");
    first?.focus({ preventScroll: true });
    first?.scrollIntoView({ block: "nearest" });
  }, [marked]);

  return (
    <>
      <form
        ref={form}
        aria-label="Your answers"
        onSubmit={(event) => {
          event.preventDefault();
          if (!busy) void check();
        }}
      >
        <p class="advice">
          Answer any or all of the parts. Use the unit shown or type your own, as in 2.4 MW. Arithmetic such as 900/12
          works too.
        </p>
        {parts.map((part) => (
          <PartField
            key={part.id}
            task={task}
            part={part}
            format={user.numberFormat}
            text={text(part)}
            markedText={markedText(part)}
            grade={ofPart(marked?.grade.parts, part)}
            onInput={(typed) => draft.edit({ [part.id]: typed })}
          >
            <Hints task={task} part={part} shown={ofPart(sheet.hints, part) ?? []} />
          </PartField>
        ))}
        <div class={changed || marked ? "check-bar begun" : "check-bar"}>
          {failure !== undefined && <Failure message={failure} />}
          <button ref={button} class="primary" aria-disabled={busy}>
            Check answers
          </button>
          <p role="status">
            {busy ? "Checking…" : marked && <strong>{summary(marked.grade, parts)}</strong>}{" "}
            {changed && !busy && (
              <span class="muted">
                {draft.kept ? "Draft kept in this browser, not yet checked." : "This browser cannot keep a draft."}
              </span>
            )}
          </p>
        </div>
      </form>
      <Attempts submissions={sheet.submissions} parts={parts} onRestore={(answers) => draft.edit(answers)} />
    </>
  );
}

function summary(grade: Grade, parts: Part[]): string {
  if (!isAttempt(grade)) return "Nothing could be read, so no attempt was used.";
  return `${grade.score >= 1 ? "Full marks: " : ""}${scoreOf(grade, parts)}.`;
}
