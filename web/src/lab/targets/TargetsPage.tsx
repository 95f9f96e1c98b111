import { useState } from "preact/hooks";
import { findOutline, findTargets, type StreamTable } from "../../api/targets";
import { Result } from "../result/Result";
import { useCalculation } from "../result/useCalculation";
import { besidesDtMin, DtMinSlider } from "../streams/DtMinSlider";
import { EXAMPLE, filled, readTable } from "../streams/problem";
import { RowTable } from "../streams/RowTable";
import { StreamImport } from "../streams/StreamImport";
import { useProblem } from "../streams/useProblem";
import { TargetsView } from "./TargetsView";
import { TemperatureSearch } from "./TemperatureSearch";

async function target(table: StreamTable) {
  const [targets, outline] = await Promise.all([findTargets(table), findOutline(table)]);
  return { targets, outline };
}

export function TargetsPage() {
  const editor = useProblem();
  const [importing, setImporting] = useState(false);
  const result = useCalculation(() => readTable(editor.problem), target, editor.nameOf);
  return (
    <>
      <RowTable list="streams" editor={editor} fault={besidesDtMin(result.fault)}>
        <button type="button" aria-expanded={importing} onClick={() => setImporting(!importing)}>
          Import…
        </button>
        <label>
          Heat in{" "}
          <select
            value={editor.problem.heatUnit}
            onChange={(event) => editor.change({ heatUnit: event.currentTarget.value })}
          >
            <option>kW</option>
            <option>kJ/kg</option>
          </select>
        </label>
        <button type="button" class="quiet" onClick={() => editor.change(EXAMPLE)}>
          Load the example
        </button>
      </RowTable>
      <StreamImport editor={editor} open={importing} />
      <div>
        <DtMinSlider editor={editor} fault={result.fault} />
        <Result of={result}>{(value, table) => <TargetsView {...value} table={table} />}</Result>
      </div>
      {filled(editor.problem.streams).length > 0 && (
        <TemperatureSearch editor={editor} ready={result.state !== "outdated"} />
      )}
    </>
  );
}
