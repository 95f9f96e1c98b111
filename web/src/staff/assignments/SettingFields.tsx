import { CheckField, SelectField, TextField } from "../../page/Field";
import type { Fields } from "../../page/useFields";
import { zoneName } from "../../text/times";
import { useCourse } from "../course";
import type { Draft } from "./draft";
import { TimeField } from "./TimeField";
import { MENUS } from "./words";

interface Props {
  fields: Fields<Draft>;
}

const PERCENT = { type: "number", min: 0, max: 100, step: "any" } as const;

export function TimeFields({ fields: { values, text } }: Props) {
  const { timeZone } = useCourse();
  return (
    <fieldset>
      <legend>Times</legend>
      <p>
        All are in <strong>{zoneName(timeZone)}</strong>. The time at which work reaches the server decides whether it
        is late.
      </p>
      <div class="form-row">
        <TimeField label="Opens" blank="Leave it blank to open at once." {...text("opensAt")} />
        <TimeField label="Due" blank="Leave it blank for no deadline." {...text("dueAt")} />
      </div>
      <div class="form-row">
        <TimeField
          label="Take late work until"
          blank="Leave it blank to close when it is due."
          {...text("lateUntil")}
        />
        {values.lateUntil !== "" && (
          <TextField label="Late work keeps" {...PERCENT} unit="% of its score" required {...text("lateCredit")} />
        )}
      </div>
    </fieldset>
  );
}

export function AttemptFields({ fields: { text, choice } }: Props) {
  return (
    <fieldset>
      <legend>Attempts and hints</legend>
      <div class="form-row">
        <TextField
          label="Attempts at each exercise"
          type="number"
          min={1}
          help="Leave it blank for no limit. Mending an unreadable answer costs none."
          {...text("attemptLimit")}
        />
        <SelectField {...MENUS.counts} {...choice("counts")} />
      </div>
      <TextField label="Each hint costs" {...PERCENT} unit="% of its part's points" {...text("hintCost")} />
    </fieldset>
  );
}

export function FeedbackFields({ fields: { values, choice } }: Props) {
  return (
    <fieldset>
      <legend>Feedback</legend>
      <SelectField
        {...MENUS.feedback}
        help={values.feedback !== "full" && "What is held back appears when the worked solution does."}
        {...choice("feedback")}
      />
      <SelectField {...MENUS.solutions} help={solutionHelp(values)} {...choice("solutions")} />
      <SelectField {...MENUS.editorHelp} help="While a student draws a network." {...choice("editorHelp")} />
    </fieldset>
  );
}

function solutionHelp({ solutions, feedback, dueAt, sameNumbers }: Draft): string | undefined {
  const early = solutions === "full-marks" || solutions === "finished";
  if (early && feedback === "none") return "This would give away the marks, so it needs some feedback to be shown.";
  if (early && sameNumbers) return "With the same numbers for everyone, a student who has it can pass on the answers.";
  if (solutions === "closed" && dueAt === "") return "With no due time it never closes, so the solution stays shut.";
  return solutions === "released" ? "Students who can still submit will see their own answers in it." : undefined;
}

export function ClosureFields({ fields: { values, change, choice } }: Props) {
  const ending = values.dueAt === "" ? "until you change this, as there is no due time" : "until the assignment closes";
  const practice = {
    none: "If one of these exercises is open for practice, a student can work it with other numbers and read that solution.",
    exercises: `From now ${ending}.`,
    all: `These exercises from now, and the others from the opening, ${ending}.`,
  };
  return (
    <fieldset>
      <legend>Practice and the lab</legend>
      <SelectField {...MENUS.closesPractice} help={practice[values.closesPractice]} {...choice("closesPractice")} />
      <CheckField
        label="Close the lab"
        name="closesLab"
        help={
          values.closesLab
            ? `For this course's students, from the opening ${ending}.`
            : "Its calculators can work out most answers."
        }
        checked={values.closesLab}
        onChange={(closesLab) => change({ closesLab })}
      />
    </fieldset>
  );
}
