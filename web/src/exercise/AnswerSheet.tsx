import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { ApiError, messageOf } from "../api/client";
import type { User } from "../api/session";
import type { Answers, Grade, Part, Sheet } from "../api/sheet";
import "./answers.css";
import { Attempts } from "./Attempts";
import { CheckBar } from "./CheckBar";
import { ChoiceField } from "./ChoiceField";
import { CurveField } from "./CurveField";
import type { Desk } from "./desk";
import "./fields.css";
import { Hints } from "./Hints";
import { ofPart, toSend, typedIn } from "./marks";
import { NetworkField } from "./NetworkField";
import { PartField } from "./PartField";
import { PinnedStatement } from "./PinnedStatement";
import { agreeToSpend } from "./spending";
import { Statement } from "./Statement";
import { TableField } from "./TableField";
import { useDraft } from "./useDraft";

interface Marked {
  answers: Answers;
  grade: Grade;
}

interface Props {
  user: User;
  desk: Desk;
  sheet: Sheet;
  onStored: (grade: Grade) => unknown;
  /** The terms may have changed since the sheet was fetched. */
  onRefused?: () => unknown;
}

export function AnswerSheet({ user, desk, sheet, onStored, onRefused }: Props) {
  const {
    problem: { parts },
    standing,
  } = sheet;
  const [last] = sheet.submissions;
  const draft = useDraft(desk.drafts);
  const [marked, setMarked] = useState<Marked | undefined>(last && { answers: typedIn(last, parts), grade: last });
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();
  const form = useRef<HTMLFormElement>(null);
  const button = useRef<HTMLButtonElement>(null);

  const markedText = (part: Part) => ofPart(marked?.answers, part) ?? "";
  const text = (part: Part) => ofPart(draft.edits, part) ?? markedText(part);
  const changed = parts.some((part) => text(part) !== markedText(part));

  async function check() {
    const refused = form.current?.querySelector<HTMLElement>("[data-refused]:not(.what-if *)");
    if (refused) {
      refused.closest("details")?.setAttribute("open", "");
      refused.focus();
      setFailure("Nothing was sent, since a field of the network holds something that it cannot take.");
      return;
    }
    const answers = Object.fromEntries(
      parts.map((part) => [part.id, ofPart(draft.latestEdits(), part) ?? markedText(part)]),
    );
    if (Object.values(answers).every((answer) => answer.trim() === "")) {
      setFailure("Answer at least one part first.");
      return;
    }
    if (!(await agreeToSpend(sheet, answers))) return;
    setBusy(true);
    setFailure(undefined);
    try {
      const grade = await desk.submit(toSend(answers, parts), draft.idempotencyKey(answers));
      setMarked({ answers, grade });
      draft.confirm(answers);
      // The next attempt must be weighed against the new count.
      await onStored(grade);
    } catch (error) {
      const refused = error instanceof ApiError && (error.status === 403 || error.status === 409);
      setFailure(
        refused ? error.message : `${messageOf(error)} Your answers are still here, so you can send them again.`,
      );
      if (refused) onRefused?.();
    } finally {
      setBusy(false);
    }
  }

  // Feedback that was held back or had to wait, or a regrade, comes with a later sheet.
  useLayoutEffect(() => {
    if (last && standing) setMarked({ answers: typedIn(last, parts), grade: last });
  }, [last?.id, last?.score, last?.pending, standing?.terms.feedback]);

  // From the button, the feedback may be a screen away. From a field, it is already in view.
  useLayoutEffect(() => {
    if (document.activeElement !== button.current) return;
    const first = form.current?.querySelector<HTMLElement>(".part:has(.incorrect, .partial, .invalid)");
    first?.focus({ preventScroll: true });
    first?.scrollIntoView({ block: "nearest" });
  }, [marked]);

  function field(part: Part) {
    const answer = { part, text: text(part), markedText: markedText(part), grade: ofPart(marked?.grade.parts, part) };
    const edit = (typed: string) => draft.edit({ [part.id]: typed });
    const hints = (
      <Hints desk={desk} part={part} shown={ofPart(sheet.hints, part) ?? []} cost={standing?.terms.hintCost} />
    );
    const wide = { ...answer, onInput: edit, hints };
    if (part.choices) return <ChoiceField key={part.id} field={wide} choices={part.choices} />;
    if (part.table) return <TableField key={part.id} field={wide} form={part.table} />;
    if (part.curve) return <CurveField key={part.id} field={wide} paper={part.curve} format={user.numberFormat} />;
    if (!part.design) {
      return (
        <PartField key={part.id} {...answer} desk={desk} format={user.numberFormat} onInput={edit}>
          {hints}
        </PartField>
      );
    }
    const others = parts.filter((other) => other.design && other !== part && text(other) !== "");
    return (
      <NetworkField
        key={part.id}
        {...answer}
        design={part.design}
        guide={ofPart(sheet.guides, part) ?? { hiddenCps: [] }}
        help={sheet.editorHelp}
        onChange={edit}
        others={others.map((other) => ({ label: other.label, text: text(other) }))}
        fileName={`${desk.fileName}-${part.id}`}
      >
        {hints}
      </NetworkField>
    );
  }

  // A grid diagram needs the page's whole width, so from the first one on the parts go under the statement.
  const firstWide = parts.findIndex((part) => part.design);
  const beside = firstWide < 0 ? parts : parts.slice(0, firstWide);

  return (
    <>
      <form
        ref={form}
        aria-label="Your answers"
        onSubmit={(event) => {
          event.preventDefault();
          if (!busy && standing?.closed === undefined) void check();
        }}
      >
        <div class="exercise">
          <Statement problem={sheet.problem} />
          <div>
            {beside.length > 0 && <PinnedStatement problem={sheet.problem} />}
            {beside.length > 0 && (
              <p class="advice">
                Answer any or all of the parts. Use the unit shown or type your own, as in 2.4 MW. Arithmetic such as
                900/12 works too.
              </p>
            )}
            {beside.map(field)}
          </div>
        </div>
        {parts.slice(beside.length).map(field)}
        <CheckBar
          button={button}
          parts={parts}
          standing={standing}
          grade={marked?.grade}
          draft={changed ? (draft.kept ? "kept" : "not-kept") : undefined}
          busy={busy}
          failure={failure}
        />
      </form>
      <Attempts
        submissions={sheet.submissions}
        parts={parts}
        standing={standing}
        onRestore={(answers) => draft.edit(answers)}
      />
    </>
  );
}
