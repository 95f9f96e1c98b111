import type { Trap } from "../../api/authoring";
import type { Part } from "../../api/sheet";
import { isStructure } from "../../exercise/marks";
import { Markdown } from "../../text/Markdown";

export function Traps({ parts, traps, onTry }: { parts: Part[]; traps: Trap[]; onTry: (trap: Trap) => void }) {
  return (
    <div class="traps">
      <p class="help">A student who gives one of these answers is told which mistake leads to it.</p>
      {parts.map((part) => {
        const own = traps.filter((trap) => trap.part === part.id);
        return (
          <>
            <h3>
              <b>({part.label})</b> <Markdown text={part.ask} inline />
            </h3>
            {own.length === 0 ? (
              <p class="help">
                {isStructure(part)
                  ? "Its mistakes are found in what the student enters."
                  : "No wrong answer is singled out."}
              </p>
            ) : (
              <ul>
                {own.map((trap) => (
                  <li>
                    <span>
                      <Value part={part} value={trap.value} />
                    </span>
                    <span>
                      <b>{trap.mistake.title}.</b> {trap.mistake.message}
                    </span>
                    <button
                      type="button"
                      class="quiet"
                      aria-label={`Try “${trap.mistake.title}” in part ${part.label}`}
                      onClick={() => onTry(trap)}
                    >
                      Try
                    </button>
                  </li>
                ))}
              </ul>
            )}
          </>
        );
      })}
    </div>
  );
}

function Value({ part, value }: { part: Part; value: unknown }) {
  const choice = part.choices?.find(({ id }) => id === value);
  if (choice) return <Markdown text={choice.text} inline />;
  return <>{isStructure(part) ? (part.table ? "A table" : "A drawing") : String(value)}</>;
}
