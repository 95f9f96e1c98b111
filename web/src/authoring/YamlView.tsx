import { useLayoutEffect, useRef } from "preact/hooks";
import type { Fault } from "../api/authoring";
import { download } from "../page/download";
import { Outcome } from "../page/Outcome";
import { useAction } from "../page/useAction";
import { useEditing } from "./editing";
import { FileButton } from "./FileButton";
import { FILE_TYPES, sourceIn } from "./opening";

export function YamlView({ sought, onFound }: { sought?: Fault; onFound: () => void }) {
  const { draft, faults, writable, tell } = useEditing();
  const opening = useAction();
  const area = useRef<HTMLTextAreaElement>(null);
  const gutter = useRef<HTMLDivElement>(null);
  const lines = draft.source.split(/\r\n?|\n/);

  useLayoutEffect(() => {
    if (!sought) return;
    const index = Math.min(sought.line ?? 1, lines.length) - 1;
    const start = lines.slice(0, index).reduce((sum, line) => sum + line.length + 1, 0);
    const cursor = start + Math.max(0, lines[index]?.search(/\S/) ?? 0);
    area.current?.setSelectionRange(cursor, cursor);
    area.current?.focus({ preventScroll: true });
    gutter.current?.children[index]?.scrollIntoView({ block: "center" });
    onFound();
  }, [sought]);

  async function open(file: File) {
    draft.change(await sourceIn(file));
    tell(`The draft is now the text of ${file.name}.`);
  }

  return (
    <>
      <div class="buttons">
        {writable && (
          <FileButton words="Open a file" accept={FILE_TYPES} onFile={(file) => opening.run(() => open(file))} />
        )}
        <button type="button" onClick={() => download(`${draft.stored.name}.yaml`, "text/yaml", draft.source)}>
          Download
        </button>
      </div>
      <Outcome of={opening} />
      <div class="yaml">
        <div ref={gutter} aria-hidden="true">
          {lines.map((_, index) => (
            <div class={faults.some(({ line }) => line === index + 1) ? "faulty" : undefined}>{index + 1}</div>
          ))}
        </div>
        {/* It is as tall as its text, so the numbers beside it never need scrolling. */}
        <textarea
          ref={area}
          aria-label="The exercise as YAML"
          wrap="off"
          rows={lines.length + 2}
          spellcheck={false}
          autocapitalize="off"
          autocorrect="off"
          readOnly={!writable}
          value={draft.source}
          onInput={({ currentTarget: { value, selectionStart } }) =>
            draft.change(value, `line ${value.slice(0, selectionStart).split("\n").length}`)
          }
        />
      </div>
    </>
  );
}
