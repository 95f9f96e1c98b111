import type { CurveMarks } from "../api/answers";
import type { PlotData } from "../api/plot";
import type { Exhibit } from "../api/solution";
import { Plot, type Traced } from "../figures/Plot";
import { Markdown } from "../text/Markdown";
import { PrintedTable } from "../text/PrintedTable";

export function Plots({ plots }: { plots: PlotData[] }) {
  return plots.length === 0 ? null : (
    <div class="plots">
      {plots.map((plot) => (
        <Plot plot={plot} />
      ))}
    </div>
  );
}

/** The answer to a choice, a table or a curve. The student's `own` last drawing is laid over a curve. */
export function Exhibited({ exhibit: { label, text, table, plots }, own }: { exhibit: Exhibit; own?: CurveMarks }) {
  const drawn = (own?.lines ?? []).map(({ line, points }): Traced => ({
    name: `Your ${line} composite curve`,
    pen: line === "grand" ? "main" : line,
    own: true,
    points: points.map(({ heat, temperature }) => ({ x: heat, y: temperature })),
  }));
  return (
    <div class="illustrated">
      <div class="working">
        <h3>Part ({label})</h3>
        <Markdown text={text} />
        {table && <PrintedTable table={table} caption={table.caption || `The table of (${label})`} />}
      </div>
      <Plots plots={plots.map((plot) => ({ ...plot, series: [...plot.series, ...drawn] }))} />
    </div>
  );
}
