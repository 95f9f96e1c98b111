import type { Problem } from "../api/sheet";
import { ExchangerSketch } from "../figures/ExchangerSketch";
import { FlowsheetFigure } from "../figures/FlowsheetFigure";
import { StreamDiagram } from "../figures/StreamDiagram";
import { PlantFigure } from "../network/PlantFigure";
import { Markdown } from "../text/Markdown";
import { PrintedTable } from "../text/PrintedTable";
import { Tex } from "../text/Tex";
import { StreamTable } from "./StreamTable";

export function Statement({ problem, name = "The problem" }: { problem: Problem; name?: string }) {
  return (
    <section class="statement" aria-label={name} tabIndex={0}>
      <Markdown text={problem.text} />
      {problem.data.length > 0 && (
        <ul aria-label="Data">
          {problem.data.map(({ label, symbol, value }) => (
            <li>
              {label && `${label}, `}
              <span class="datum">
                <Tex source={symbol} /> = {value}
              </span>
            </li>
          ))}
        </ul>
      )}
      {problem.flowsheet && <FlowsheetFigure flowsheet={problem.flowsheet} />}
      {problem.streams.length > 0 && (
        <>
          <StreamTable streams={problem.streams} />
          {problem.plant ? (
            <PlantFigure plant={problem.plant} streams={problem.streams} />
          ) : (
            !problem.flowsheet && <StreamDiagram streams={problem.streams} />
          )}
        </>
      )}
      {problem.exchanger && <ExchangerSketch exchanger={problem.exchanger} />}
      {problem.tables.map((table) => (
        <PrintedTable table={table} />
      ))}
      {problem.credit && <p class="credit">{problem.credit}</p>}
    </section>
  );
}
