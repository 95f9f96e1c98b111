import { useId, useRef, useState } from "preact/hooks";
import { readStreamFile, type StreamFile } from "../../api/files";
import type { ProcessStream, Utility } from "../../api/network";
import type { NumberFormat } from "../../api/session";
import { Failure } from "../../page/Failure";
import { listed } from "../../text/lists";
import { FORMAT_EXAMPLES } from "../../text/numbers";
import { textOfNumber } from "../form/input";
import { faultOf } from "../result/fault";
import { BLANK, type Problem, type Row } from "./problem";
import type { ProblemEditor } from "./useProblem";

/** The limit of the targets beyond energy. */
const MAX_STREAMS = 500;

const FORMATS: Record<NumberFormat, string> = {
  unknown: "As the table shows",
  ...FORMAT_EXAMPLES,
};

function rowOf(item: Partial<ProcessStream> & Utility): Row {
  const { name, kind, supply, target, duty, dtContribution, h, pricePerKwYear } = item;
  const numbers = Object.entries({ supply, target, duty, dtContribution, h, pricePerKwYear });
  return { ...BLANK, name, kind, ...Object.fromEntries(numbers.map(([key, value]) => [key, textOfNumber(value)])) };
}

/** What the file does not state stays as it is. */
function partOf({ streams, utilities, dtMin, heatUnit }: StreamFile): Partial<Problem> {
  return {
    heatUnit,
    streams: streams.map(rowOf),
    ...(utilities.length > 0 && { utilities: utilities.map(rowOf) }),
    ...(dtMin !== undefined && { dtMin: textOfNumber(dtMin) }),
  };
}

function summary({ streams, utilities, dtMin }: StreamFile, source: string): string {
  const found = [
    `${streams.length} ${streams.length === 1 ? "stream" : "streams"}`,
    utilities.length > 0 && `${utilities.length} ${utilities.length === 1 ? "utility" : "utilities"}`,
    dtMin !== undefined && "ΔTmin",
  ].filter((words) => words !== false);
  return `Read ${listed(found)} from ${source}. Undo brings back what was there.`;
}

/** Replaces the streams with those of a file, or of cells from a spreadsheet. */
export function StreamImport({ editor, open }: { editor: ProblemEditor; open: boolean }) {
  const id = useId();
  const picker = useRef<HTMLInputElement>(null);
  const [cells, setCells] = useState("");
  const [format, setFormat] = useState<NumberFormat>("unknown");
  const [sheet, setSheet] = useState("");
  const [busy, setBusy] = useState(false);
  const [outcome, setOutcome] = useState<{ failure?: string; said?: string; notes?: string[]; streams?: Row[] }>({});
  // The table may be edited while a file is on its way, and Undo must bring back those edits too.
  const latest = useRef(editor);
  latest.current = editor;

  async function read(source: string, content: Blob) {
    if (busy) return;
    setBusy(true);
    setOutcome({});
    try {
      const file = await readStreamFile(content, format, sheet.trim());
      if (file.streams.length > MAX_STREAMS)
        throw new Error(`It has ${file.streams.length} streams, and the lab takes up to ${MAX_STREAMS}.`);
      const part = partOf(file);
      latest.current.change(part);
      setOutcome({ said: summary(file, source), notes: file.notes, streams: part.streams });
    } catch (error) {
      setOutcome({
        failure: `Nothing was read from ${source}, and your table is as it was. ${faultOf(error).message}`,
      });
    }
    setBusy(false);
  }

  return (
    <div class="import" hidden={!open}>
      <label for={id}>Paste cells with their headings, or choose a file: CSV, TSV, xlsx or JSON</label>
      <textarea
        id={id}
        rows={5}
        wrap="off"
        spellcheck={false}
        placeholder={"Name\tSupply\tTarget\tCP\nH1\t250\t40\t150"}
        value={cells}
        onInput={(event) => setCells(event.currentTarget.value)}
      />
      <div class="actions">
        <button type="button" aria-disabled={busy} onClick={() => void read("the pasted cells", new Blob([cells]))}>
          Read the cells
        </button>
        <button type="button" aria-disabled={busy} onClick={() => picker.current?.click()}>
          Choose a file
        </button>
        <label>
          Numbers are written{" "}
          <select value={format} onChange={(event) => setFormat(event.currentTarget.value as NumberFormat)}>
            {Object.entries(FORMATS).map(([value, example]) => (
              <option value={value}>{example}</option>
            ))}
          </select>
        </label>
        <label>
          Sheet{" "}
          <input
            type="text"
            placeholder="optional"
            value={sheet}
            onInput={(event) => setSheet(event.currentTarget.value)}
          />
        </label>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ currentTarget: input }) => {
            const [file] = input.files ?? [];
            if (file) void read(file.name, file);
            input.value = "";
          }}
        />
      </div>
      {outcome.failure !== undefined && <Failure message={outcome.failure} />}
      <div role="status">
        {outcome.streams === editor.problem.streams && (
          <>
            <p>{outcome.said}</p>
            {outcome.notes?.map((note) => (
              <p class="note">{note}</p>
            ))}
          </>
        )}
      </div>
    </div>
  );
}
