import type { Choice } from "../api/answers";
import { Markdown } from "../text/Markdown";
import { type FieldProps, WideField } from "./WideField";

export function ChoiceField({ field, choices }: { field: FieldProps; choices: Choice[] }) {
  const { part, text, markedText, grade, onInput } = field;
  // A script may have sent the choice's text in place of its name.
  const picked = text === markedText ? (grade?.reading ?? text) : text;
  return (
    <WideField field={field}>
      <div class="choices" role="radiogroup" aria-labelledby={`ask-${part.id}`}>
        {choices.map(({ id, text }) => (
          <label>
            <input
              type="radio"
              name={`part-${part.id}`}
              checked={id === picked}
              disabled={!onInput && id !== picked}
              onChange={() => onInput?.(id)}
            />
            <span>
              <Markdown text={text} inline />
            </span>
          </label>
        ))}
      </div>
    </WideField>
  );
}
