import { useState } from "preact/hooks";
import type { Tree } from "../../api/authoring";
import type { User } from "../../api/session";
import type { Answers, Grade, Part, Sheet } from "../../api/sheet";
import { AnswerSheet } from "../../exercise/AnswerSheet";
import type { Desk } from "../../exercise/desk";
import { isAttempt, isStructure, ofPart } from "../../exercise/marks";
import { useEditing } from "../editing";
import { asTree } from "../file/nodes";
import type { Worked } from "./usePreview";

interface Trial {
  answers: Record<string, unknown>;
  grade: Grade;
}

/** A test that these answers get these marks. */
function testOf({ answers, grade }: Trial, parts: Part[], variant: number): Tree {
  const test = { answers: {} as Record<string, Tree>, expect: {} as Record<string, Tree> };
  for (const part of parts) {
    const marks = ofPart(grade.parts, part);
    if (!marks || marks.verdict === "unanswered" || marks.verdict === "invalid") continue;
    const typed = asTree(ofPart(answers, part));
    // A test has no number format, so 7,500 goes in as it was read.
    const doubtful = !isStructure(part) && typeof typed === "string" && /\d[.,]\d{3}(?!\d)/.test(typed);
    test.answers[part.id] = doubtful ? (marks.reading ?? typed) : typed;
    test.expect[part.id] = marks.mistake?.id ?? marks.verdict;
  }
  return { ...(variant > 0 && { variant: String(variant) }), ...test };
}

/** The students' own answer sheet, marked against the draft. Nothing is stored. */
export function TrialSheet({ user, worked, tried }: { user: User; worked: Worked; tried: Map<number, Answers> }) {
  const { api, draft, edit, writable } = useEditing();
  const { source, variant, problem, solution } = worked;
  const [trial, setTrial] = useState<Trial>();

  const desk: Desk = {
    fileName: draft.stored.name,
    async submit(answers) {
      const grade = await api.marks(source, variant, answers);
      setTrial({ answers, grade });
      return grade;
    },
    hints: (part, count) => Promise.resolve(worked.hints?.[part]?.slice(0, count) ?? []),
    reading: (part, text) => api.reading(source, part, text),
    solution: () => (solution ? Promise.resolve(solution) : Promise.reject(new Error("There is no solution."))),
    drafts: {
      recall: () => ({ edits: tried.get(variant) ?? {} }),
      keep(kept) {
        tried.set(variant, { ...tried.get(variant), ...(kept as { edits: Answers }).edits });
        return true;
      },
      watch: () => () => undefined,
    },
  };
  const sheet: Sheet = {
    problem,
    variant,
    hints: {},
    editorHelp: "findings",
    guides: worked.guides ?? {},
    submissions: [],
  };

  function keep(kept: Trial) {
    edit((file) => {
      file.append(["tests"], testOf(kept, problem.parts, variant));
      return `The answers are kept as test ${file.indices(["tests"]).length}. Publishing fails if they ever get other marks.`;
    });
    setTrial(undefined);
  }

  return (
    <>
      <AnswerSheet user={user} desk={desk} sheet={sheet} onStored={() => undefined} />
      {writable && trial && isAttempt(trial.grade) && (
        <p class="buttons">
          <button type="button" onClick={() => keep(trial)}>
            Keep these answers as a test
          </button>
        </p>
      )}
    </>
  );
}
