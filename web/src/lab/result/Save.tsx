import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { exportExergy, exportTable } from "../../api/files";
import { download } from "../../page/download";
import { Failure } from "../../page/Failure";
import type { FigureToSave, TableToSave } from "../../page/saving";
import { faultOf } from "./fault";
import { standaloneSvg } from "./standaloneSvg";

/** A caption's first phrase. */
function titleOf(caption: string): string {
  return caption.split(/[.:,](?: |$)/)[0] ?? caption;
}

function fileName(caption: string, extension: string): string {
  const words = titleOf(caption)
    .replaceAll("Δ", "d")
    .replaceAll("'", "")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu);
  return `${words?.join("-") ?? "lab"}.${extension}`;
}

interface Offer {
  caption: string;
  extension: string;
  make: () => Promise<Blob>;
}

/** Saves a file on a click, unless the result that the button belongs to is being worked out again. */
function useSaving(): [(event: MouseEvent, offer: Offer) => void, ComponentChildren] {
  const [failure, setFailure] = useState<string>();
  function save(event: MouseEvent, { caption, extension, make }: Offer) {
    const stale = (event.currentTarget as Element).closest("[aria-busy=true]") !== null;
    setFailure(stale ? "This is still being calculated. Save it once it is done." : undefined);
    if (stale) return;
    make().then(
      (file) => download(fileName(caption, extension), file.type, file),
      (error: unknown) => setFailure(`It was not saved. ${faultOf(error).message}`),
    );
  }
  return [save, failure !== undefined && <Failure message={failure} />];
}

export function SaveFigure({ name, frame }: FigureToSave) {
  const [save, failure] = useSaving();
  function onClick(event: MouseEvent) {
    const drawing = frame.current?.querySelector("svg");
    if (!drawing) return;
    const make = () => Promise.resolve(new Blob([standaloneSvg(drawing, name)], { type: "image/svg+xml" }));
    save(event, { caption: name, extension: "svg", make });
  }
  return (
    <>
      <button type="button" class="quiet saver" aria-label={`Save SVG: ${titleOf(name)}`} onClick={onClick}>
        Save SVG
      </button>
      {failure}
    </>
  );
}

export function SaveTable({ name, data, children }: TableToSave) {
  const [save, failure] = useSaving();
  return (
    <div class="savable">
      {children}
      <div class="save">
        Save as
        {(["csv", "xlsx"] as const).map((format) => {
          const label = format === "csv" ? "CSV" : format;
          const make = async () => exportTable(format, titleOf(name), data());
          return (
            <button
              type="button"
              class="quiet saver"
              aria-label={`Save as ${label}: ${titleOf(name)}`}
              onClick={(event) => save(event, { caption: name, extension: format, make })}
            >
              {label}
            </button>
          );
        })}
      </div>
      {failure}
    </div>
  );
}

/** `request` is that of the calculation on the page. */
export function SaveWorkbook({ name, request }: { name: string; request: object }) {
  const [save, failure] = useSaving();
  const offer = { caption: name, extension: "xlsx", make: () => exportExergy(request) };
  return (
    <>
      <p class="actions">
        <button type="button" onClick={(event) => save(event, offer)}>
          Save the workbook
        </button>
        <span class="muted">Its formulas are live: change T₀, a temperature or a duty, and the losses follow.</span>
      </p>
      {failure}
    </>
  );
}
