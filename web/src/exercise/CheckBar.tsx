import type { Ref } from "preact";
import type { Standing } from "../api/courses";
import { isUnmarked, type Grade, type Part, type Submission } from "../api/sheet";
import { attemptsLeft } from "../courses/terms";
import { Failure } from "../page/Failure";
import { deduction, isAttempt, scoreOf } from "./marks";
import { labelsOf } from "./spending";
import { arrival } from "./waiting";

interface Props {
  button: Ref<HTMLButtonElement>;
  parts: Part[];
  standing?: Standing;
  grade?: Grade;
  /** Where there is something typed and not yet sent. */
  draft?: "kept" | "not-kept";
  busy: boolean;
  failure?: string;
}

/** The button that sends the answers, and how the last ones did. */
export function CheckBar({ button, parts, standing, grade, draft, busy, failure }: Props) {
  const closed = standing?.closed;
  return (
    <div class={draft || grade ? "check-bar begun" : "check-bar"}>
      {failure !== undefined && failure !== closed && <Failure message={failure} />}
      {closed === undefined ? (
        // A field takes effect when it is left, which can move this button. So the focus moves only with the click.
        <button
          ref={button}
          class="primary"
          aria-disabled={busy}
          onMouseDown={(event) => event.preventDefault()}
          onClick={(event) => event.detail > 0 && event.currentTarget.focus({ preventScroll: true })}
        >
          {standing?.terms.feedback === "none" ? "Send answers" : "Check answers"}
        </button>
      ) : (
        <p class="notice">{closed}</p>
      )}
      <p role="status" class={grade && isUnmarked(grade) ? "lengthy" : undefined}>
        {busy
          ? "Checking…"
          : grade &&
            (isUnmarked(grade) ? (
              <Unmarked submission={grade} zone={standing?.timeZone} />
            ) : (
              <strong>{summary(grade, parts)}</strong>
            ))}{" "}
        {draft && !busy && (
          <span class="muted">
            {draft === "not-kept"
              ? "This browser cannot keep a draft."
              : `Draft kept in this browser, ${closed === undefined ? "not yet checked" : "but not sent"}.`}
          </span>
        )}
      </p>
      {standing && closed === undefined && (
        <p class="allowance" aria-live="polite">
          {allowance(standing, parts)}
        </p>
      )}
    </div>
  );
}

function Unmarked({ submission, zone }: { submission: Submission; zone?: string }) {
  return submission.pending ? (
    <>
      <strong>Your answers are stored, and will be marked.</strong> {arrival(submission, zone)} You can wait here or
      come back later.
    </>
  ) : (
    <>
      <strong>Not marked.</strong> {submission.message}
    </>
  );
}

function allowance({ terms, attempts, mendable }: Standing, parts: Part[]): string {
  if (terms.attemptLimit === undefined) return "";
  const unread = labelsOf(parts.filter(({ id }) => mendable.includes(id)));
  const left = `You have ${attemptsLeft(terms, attempts) ?? ""}.`;
  if (unread !== "") return `${left} Mending ${unread}, with no other change, costs none.`;
  // Only the staff can go on past the limit.
  return attempts < terms.attemptLimit ? left : "";
}

function summary(grade: Grade, parts: Part[]): string {
  if (!isAttempt(grade)) return "Nothing could be read, so no attempt was used.";
  if (grade.score === undefined) return "Your answers were received.";
  const less = deduction(grade, parts);
  return `${grade.score >= 1 && less === "" ? "Full marks: " : ""}${scoreOf(grade, parts)}${less}.`;
}
