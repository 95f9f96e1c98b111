import { useState } from "preact/hooks";
import { readStreamFile, type StreamFile } from "../../api/files";
import type { NumberFormat } from "../../api/session";
import { Outcome } from "../../page/Outcome";
import { useAction } from "../../page/useAction";
import { FORMAT_EXAMPLES } from "../../text/numbers";
import { listed } from "../../text/lists";
import { useEditing } from "../editing";
import { edited, Manuscript } from "../file/Manuscript";
import { report } from "../file/removal";
import { settle } from "../file/settle";
import { heatStated, replaceStreams, staleWording } from "../file/streams";
import { FileButton } from "../FileButton";
import { Labelled } from "./inputs";

const MOST_STREAMS = 200;

export function StreamPaste() {
  const { api, draft, tell } = useEditing();
  const action = useAction();
  const [cells, setCells] = useState("");
  const [format, setFormat] = useState<NumberFormat>("unknown");
  const [sheet, setSheet] = useState("");

  async function replace(table: StreamFile, text: string): Promise<string[]> {
    const start = draft.source;
    const said: string[] = [];
    const settled = await settle(
      api,
      edited(start, (file) => said.push(...replaceStreams(file, table, heatStated(table.streams, text), text))),
    );
    // What was typed while the server was being asked must not be overwritten.
    if (draft.source !== start) return replace(table, text);
    draft.change(settled.source);
    return [...said, ...settled.said];
  }

  async function read(content: Blob, text = "") {
    const table = await readStreamFile(content, format, sheet.trim());
    const count = table.streams.length;
    if (count > MOST_STREAMS) throw new Error(`It has ${count} streams, and an exercise takes up to ${MOST_STREAMS}.`);
    const before = Manuscript.read(draft.source);
    const said = await replace(table, text);
    const after = Manuscript.read(draft.source);
    const stale =
      before instanceof Manuscript && after instanceof Manuscript ? staleWording(after, before.keys(["streams"])) : [];
    tell(
      [
        report(`The table now has ${count} ${count === 1 ? "stream" : "streams"}`, said),
        // The reader's note on ΔTmin is in kelvin, and what became of it has been said.
        ...table.notes.filter(
          (note) => !(note.startsWith("ΔTmin is") && said.some((words) => words.startsWith("ΔTmin is"))),
        ),
        ...(stale.length > 0 ? [`The old streams are still named in ${listed(stale)}.`] : []),
      ].join(" "),
    );
    setCells("");
  }

  const readCells = (text: string) =>
    action.run(() =>
      text.trim() === "" ? Promise.reject(new Error("Paste some cells first.")) : read(new Blob([text]), text),
    );

  return (
    <div class="paste">
      <div class="line">
        <Labelled label="Paste a stream table, with its headings" size="long">
          <textarea
            rows={3}
            wrap="off"
            spellcheck={false}
            placeholder={"Name\tSupply\tTarget\tCP\nH1\t250\t40\t150"}
            value={cells}
            onInput={(event) => setCells(event.currentTarget.value)}
          />
        </Labelled>
      </div>
      <div class="buttons">
        <button type="button" aria-disabled={action.busy} onClick={() => readCells(cells)}>
          Use these streams
        </button>
        <FileButton words="Choose a CSV or xlsx file" onFile={(file) => action.run(() => read(file))} />
      </div>
      <Outcome of={action} />
      {(action.failure !== undefined || format !== "unknown" || sheet !== "") && (
        <div class="line">
          <Labelled label="Numbers are written" size="menu">
            <select value={format} onChange={(event) => setFormat(event.currentTarget.value as NumberFormat)}>
              {Object.entries({ unknown: "As the table shows", ...FORMAT_EXAMPLES }).map(([value, example]) => (
                <option value={value}>{example}</option>
              ))}
            </select>
          </Labelled>
          <Labelled label="Sheet of a workbook">
            <input type="text" value={sheet} onInput={(event) => setSheet(event.currentTarget.value)} />
          </Labelled>
        </div>
      )}
    </div>
  );
}
