import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { KeyValue } from "../../api/authoring";
import type { User } from "../../api/session";
import type { Answers, Part } from "../../api/sheet";
import { ChoiceField } from "../../exercise/ChoiceField";
import { CurveField } from "../../exercise/CurveField";
import { ofPart, toSend } from "../../exercise/marks";
import { Statement } from "../../exercise/Statement";
import { keep, recall } from "../../exercise/storage";
import { TableField } from "../../exercise/TableField";
import { WideField } from "../../exercise/WideField";
import { Outcome } from "../../page/Outcome";
import { useAction } from "../../page/useAction";
import { useEditing } from "../editing";
import { KeyFindings } from "./KeyFindings";
import type { Previewing, Worked } from "./usePreview";
import { VariantPicker } from "./VariantPicker";

export function KeyCheck({ user, previewing }: { user: User; previewing: Previewing }) {
  const { worked } = previewing;
  return (
    <div class="key-check">
      <h2>Check my key</h2>
      <p class="studio-lead">
        Type in the values of an old solution sheet, as many as it has. Pinchlab works the problem afresh, and says
        which of them are wrong and why.
      </p>
      <VariantPicker previewing={previewing} />
      {worked && <Sheet key={worked.round} user={user} worked={worked} />}
    </div>
  );
}

function Sheet({ user, worked: { problem, source, variant } }: { user: User; worked: Worked }) {
  const { api, draft } = useEditing();
  const memory = `authoring/${user.id}/${draft.stored.id}/key/${variant}`;
  const [answers, setAnswers] = useState(() => (recall(memory) as Answers | null) ?? {});
  const [found, setFound] = useState<{ answers: Answers; values: KeyValue[] }>();
  const action = useAction();
  const findings = useRef<HTMLDivElement>(null);
  const parts = problem.parts.filter((part) => !part.design);

  useLayoutEffect(() => {
    if (!found) return;
    findings.current?.focus({ preventScroll: true });
    findings.current?.scrollIntoView({ block: "nearest" });
  }, [found]);

  async function check() {
    const typed = parts.filter((part) => (ofPart(answers, part) ?? "").trim() !== "");
    if (typed.length === 0) throw new Error("Type in at least one value first.");
    setFound({ answers, values: await api.checkKey(source, variant, toSend(answers, typed)) });
  }

  function fieldFor(part: Part) {
    const text = ofPart(answers, part) ?? "";
    function onInput(typed: string) {
      const next = { ...answers, [part.id]: typed };
      setAnswers(next);
      keep(memory, next);
    }
    const field = { part, text, markedText: "", onInput, hints: null };
    if (part.choices) return <ChoiceField field={field} choices={part.choices} />;
    if (part.table) return <TableField field={field} form={part.table} />;
    if (part.curve) return <CurveField field={field} paper={part.curve} format={user.numberFormat} />;
    return (
      <WideField field={field}>
        <div class="answer">
          <input
            type="text"
            autocomplete="off"
            aria-labelledby={`ask-${part.id}`}
            value={text}
            onInput={(event) => onInput(event.currentTarget.value)}
          />
          {part.unit}
        </div>
      </WideField>
    );
  }

  return (
    <form
      aria-label="The old solution sheet"
      onSubmit={(event) => {
        event.preventDefault();
        action.run(check);
      }}
    >
      <div class="exercise">
        <Statement problem={problem} />
        <div>
          {parts.map(fieldFor)}
          {parts.length < problem.parts.length && <p class="help">To check a network, draw it in the preview.</p>}
          <div class="buttons">
            <button class="primary" aria-disabled={action.busy}>
              Check these values
            </button>
          </div>
          <Outcome of={action} />
          <div ref={findings} tabIndex={-1}>
            {found && <KeyFindings values={found.values} stale={found.answers !== answers} />}
          </div>
        </div>
      </div>
    </form>
  );
}
