import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../api/client";
import type { Part } from "../api/sheet";
import { Failure } from "../page/Failure";
import { Markdown } from "../text/Markdown";
import type { Desk } from "./desk";

export function Hints({ desk, part, shown }: { desk: Desk; part: Part; shown: string[] }) {
  const [asked, setAsked] = useState<string[]>([]);
  const [failure, setFailure] = useState<string>();
  const newest = useRef<HTMLDivElement>(null);
  const hints = asked.length > shown.length ? asked : shown;

  // The button goes with the last hint, and the focus must not go with it.
  useLayoutEffect(() => {
    if (asked.length > 0) newest.current?.focus();
  }, [asked]);

  function ask() {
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
        <button type="button" class="quiet hint-button" onClick={ask}>
          {hints.length === 0 ? "Show a hint" : "Show another hint"}
        </button>
      )}
      {failure !== undefined && <Failure message={failure} />}
    </>
  );
}
