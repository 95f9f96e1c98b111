import { useMemo, useRef, useState } from "preact/hooks";
import { messageOf } from "../api/client";
import type { Design, EditorHelp, Finding, Guide } from "../api/network";
import { download } from "../page/download";
import { Failure } from "../page/Failure";
import { balances } from "./balance";
import type { Editing, Selection } from "./editing";
import { svgText, textOf } from "./files";
import { GridControls } from "./GridControls";
import { GridDiagram } from "./GridDiagram";
import { layOut } from "./layout";
import { drawingLettering } from "./lettering";
import { NetworkTable } from "./NetworkTable";
import { Panel } from "./Panel";
import { Progress } from "./Progress";
import { EMPTY, readNetwork, toAnswer, toFile } from "./text";
import { useFindings } from "./useFindings";
import { useHistory } from "./useHistory";
import { WhatIf } from "./WhatIf";

export interface EditorProps {
  design: Design;
  guide: Guide;
  help: EditorHelp;
  /** The network as JSON, or blank. */
  text: string;
  onChange: (text: string) => void;
  /** From the marking of this very network, to light up where nothing is found as one draws. */
  marked: Finding[];
  /** Other networks for the same streams, to start from. */
  others: { label: string; text: string }[];
  fileName: string;
}

export function NetworkEditor({ design, guide, help, text, onChange, marked, others, fileName }: EditorProps) {
  const frame = useRef<HTMLDivElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const [selection, select] = useState<Selection>();
  const [said, say] = useState("");
  const [refusal, setRefusal] = useState<string>();
  const [trying, setTrying] = useState(false);
  const history = useHistory(text, (next) => {
    select(undefined);
    say("");
    onChange(next);
  });
  const { network, unreadable } = useMemo(() => {
    try {
      return { network: readNetwork(text, design) };
    } catch (error) {
      return { network: EMPTY, unreadable: `Your last network cannot be drawn. ${messageOf(error)}` };
    }
  }, [text, design]);

  const pinches = guide.pinches ?? [];
  const editing: Editing = {
    design,
    help,
    pinches,
    hiddenCps: guide.hiddenCps,
    network,
    balances: balances({ ...design, pinches }, network),
    selection,
    select(chosen) {
      select(chosen);
      say("");
    },
    apply(next, words, chosen) {
      const answer = toAnswer(next);
      try {
        readNetwork(answer, design);
      } catch (error) {
        setRefusal(`That change was not made. ${messageOf(error)}`);
        return;
      }
      onChange(answer);
      select(chosen);
      say(words);
      setRefusal(undefined);
    },
  };
  const layout = layOut(editing.balances, network, pinches.length);
  const { value: review, failure, stale } = useFindings(editing);
  const lettering = drawingLettering(design, guide, help);

  async function open(source: string, content: string | Promise<string>) {
    try {
      const next = readNetwork(await content, design);
      if (next === EMPTY) throw new Error("It is empty.");
      editing.apply(next, `Opened ${source}.`);
    } catch (error) {
      setRefusal(`${source} was not opened, and your network is as it was. ${messageOf(error)}`);
    }
  }

  function exportSvg() {
    const diagram = frame.current?.querySelector("svg");
    if (diagram) download(`${fileName}.svg`, "image/svg+xml", svgText(diagram));
  }

  function onKeyDown(event: KeyboardEvent) {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || event.target instanceof HTMLInputElement)
      return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? history.redo : history.undo)();
  }

  const problem = refusal ?? unreadable ?? (failure && `The network could not be checked. ${failure}`);
  return (
    <div ref={frame} class="editor" onKeyDown={onKeyDown}>
      <div class="tools">
        <button type="button" aria-disabled={!history.canUndo} onClick={history.undo}>
          Undo
        </button>
        <button type="button" aria-disabled={!history.canRedo} onClick={history.redo}>
          Redo
        </button>
        <button type="button" aria-disabled={text === ""} onClick={() => editing.apply(EMPTY, "Cleared the network.")}>
          Clear
        </button>
        {others.map((other) => (
          <button type="button" onClick={() => void open(`Part (${other.label})`, other.text)}>
            Start from ({other.label})
          </button>
        ))}
        <span class="files">
          <button type="button" class="quiet" onClick={exportSvg}>
            Export SVG
          </button>
          <button
            type="button"
            class="quiet"
            onClick={() => download(`${fileName}.json`, "application/json", toFile(network))}
          >
            Export JSON
          </button>
          <button type="button" class="quiet" onClick={() => picker.current?.click()}>
            Open JSON
          </button>
          <input
            ref={picker}
            type="file"
            accept=".json,application/json"
            hidden
            onChange={({ currentTarget: input }) => {
              const [file] = input.files ?? [];
              if (file) void open(file.name, textOf(file));
              input.value = "";
            }}
          />
        </span>
      </div>
      {problem && <Failure message={problem} />}
      <GridDiagram
        description="Grid diagram"
        network={network}
        layout={layout}
        pinches={pinches}
        lettering={lettering}
        findings={help === "findings" ? review?.findings : marked}
        controls={(geometry) => <GridControls editing={editing} layout={layout} geometry={geometry} />}
      />
      <Panel editing={editing} />
      <p class="said" aria-live="polite">
        {said}
      </p>
      <Progress editing={editing} review={review} stale={stale} />
      <details>
        <summary>The network as a table</summary>
        <NetworkTable
          editing={editing}
          report={review?.report}
          stale={stale}
          onEdit={(chosen) => {
            select(chosen);
            frame.current?.querySelector<HTMLElement>(".panel")?.focus();
          }}
        />
      </details>
      {help === "findings" && (
        <details onToggle={(event) => setTrying(event.currentTarget.open)}>
          <summary>What if an inlet, a flow or the fouling changes?</summary>
          {trying &&
            (review?.complete && review.report.feasible && !stale ? (
              <WhatIf design={design} network={network} report={review.report} />
            ) : (
              <p>This needs a network that works.</p>
            ))}
        </details>
      )}
    </div>
  );
}
