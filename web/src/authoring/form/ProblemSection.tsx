import { useRef, useState } from "preact/hooks";
import { Outcome } from "../../page/Outcome";
import { useAction } from "../../page/useAction";
import { useFile } from "../editing";
import { givenInWords } from "../file/places";
import { givenPlaces } from "../file/removal";
import { FileButton } from "../FileButton";
import { Section } from "./controls";
import { Input, Labelled } from "./inputs";
import { Spot } from "./Spot";

export function ProblemSection() {
  const { api, file, edit } = useFile();
  const holder = useRef<HTMLDivElement>(null);
  const visited = useRef(false);
  const [figure, setFigure] = useState<File>();
  const [words, setWords] = useState("");
  const upload = useAction();

  /** At the cursor, or at the end of a text that has not had it yet. */
  function insert(addition: string, back = 0) {
    const area = holder.current?.querySelector("textarea");
    if (!area) return;
    const end = area.value.trimEnd().length;
    const [from, to] = visited.current ? [area.selectionStart, area.selectionEnd] : [end, end];
    const spaced = visited.current || addition.startsWith("\n") ? addition : ` ${addition}`;
    edit((into) => into.set(["text"], area.value.slice(0, from) + spaced + area.value.slice(to)));
    requestAnimationFrame(() => {
      area.focus();
      area.setSelectionRange(from + spaced.length - back, from + spaced.length - back);
    });
  }

  async function addFigure(picture: File) {
    if (words.trim() === "") throw new Error("Say first what the figure shows.");
    const name = await api.uploadFigure(picture);
    insert(`\n\n![${words.trim().replace(/[\\[\]$]/g, "\\$&")}](figures/${name})\n`);
    setFigure(undefined);
    setWords("");
  }

  return (
    <Section title="The problem">
      <Spot path={["title"]} class="line">
        <Input label="Title" path={["title"]} size="wide" />
      </Spot>
      <div ref={holder}>
        <Spot path={["text"]} class="line wording">
          <Input label="Text" path={["text"]} size="long" onEnter={() => (visited.current = true)} />
        </Spot>
      </div>
      <div class="buttons">
        <select
          aria-label="Insert a given"
          value=""
          onChange={({ currentTarget: menu }) => {
            insert(`{{${menu.value}}}`);
            menu.value = "";
          }}
        >
          <option value="">Insert a given…</option>
          {givenPlaces(file).map((path) => (
            <option value={path.slice(1).join(".")}>{givenInWords(file, path)}</option>
          ))}
        </select>
        <button type="button" onClick={() => insert("$\\Delta T$", 1)}>
          Insert mathematics
        </button>
        <FileButton words="Add a figure" accept=".png,.jpg,.jpeg,.gif,.webp,.svg" onFile={setFigure} />
      </div>
      {figure && (
        <div class="line">
          <Labelled label={`What ${figure.name} shows, for a student who cannot see it`} size="long">
            <input type="text" value={words} onInput={(event) => setWords(event.currentTarget.value)} />
          </Labelled>
          <button type="button" aria-disabled={upload.busy} onClick={() => upload.run(() => addFigure(figure))}>
            Upload and insert
          </button>
          <button type="button" class="quiet" onClick={() => setFigure(undefined)}>
            Cancel
          </button>
          <Outcome of={upload} />
        </div>
      )}
      <p class="help">
        Here, and in questions and hints, <code>{"{{name}}"}</code> shows each student their own value of a given.{" "}
        <code>**bold**</code> is bold, and LaTeX between dollar signs, as in <code>$Q_h$</code>, is mathematics. A price
        in dollars is written <code>\$5</code>.
      </p>
      <Spot path={["credit"]} class="line">
        <Input label="Source of the data" path={["credit"]} size="wide" optional />
      </Spot>
    </Section>
  );
}
