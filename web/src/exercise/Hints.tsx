import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../api/client";
import type { Part } from "../api/sheet";
import { confirm } from "../page/confirm";
import { Failure } from "../page/Failure";
import { Markdown } from "../text/Markdown";
import { points } from "../text/numbers";
import type { Desk } from "./desk";

interface Props {
  desk: Desk;
  part: Part;
  shown: string[];
  /** The share of the part's points that each one takes. */
  cost?: number;
}

export function Hints({ desk, part, shown, cost = 0 }: Props) {
  const [asked, setAsked] = useState<string[]>([]);
  const [failure, setFailure] = useState<string>();
  const newest = useRef<HTMLDivElement>(null);
  const hints = asked.length > shown.length ? asked : shown;

  // The button goes with the last hint, and the focus must not go with it.
  useLayoutEffect(() => {
    if (asked.length > 0) newest.current?.focus();
  }, [asked]);

  const price = points(cost * part.points);

  async function ask() {
    const text = `It costs ${price} of the ${points(part.points)} for (${part.label}), in every attempt that you send from now on.`;
    if (cost > 0 && !(await confirm({ title: "Take a hint?", text, action: "Take the hint" }))) return;
    setFailure(undefined);
    desk.hints(part.id, hints.length + 1).then(setAsked, (error: unknown) => setFailure(messageOf(error)));
  }

  return (
    <>
      {hints.map((hint, index) => (
        <div key={index} class="hint" tabIndex={-1} ref={index === hints.length - 1 ? newest : undefined}>
          <i>Hint {index + 1}.</i> <Markdown text={hint} inline />
        </div>
      ))}
      {hints.length < part.hintCount && (
        <button type="button" class="quiet hint-button" onClick={() => void ask()}>
          {hints.length === 0 ? "Show a hint" : "Show another hint"}
          {cost > 0 && ` (costs ${price})`}
        </button>
      )}
      {failure !== undefined && <Failure message={failure} />}
    </>
  );
}
