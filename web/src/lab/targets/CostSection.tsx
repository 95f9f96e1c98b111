import { findCosts, type CostTarget } from "../../api/targets";
import { Plot } from "../../figures/Plot";
import { Fields } from "../form/Fields";
import { textOfNumber } from "../form/input";
import { DataTable } from "../result/DataTable";
import { rounded } from "../result/numbers";
import { Readout } from "../result/Readout";
import { Result } from "../result/Result";
import { useCalculation } from "../result/useCalculation";
import { readSite } from "../streams/problem";
import type { SectionProps } from "./AreaSection";
import { useCostForm } from "./costForm";

export function CostSection({ editor, surface, ready }: SectionProps) {
  const form = useCostForm();
  const result = useCalculation(
    // The curve has its own values of ΔTmin, so moving the slider asks for nothing.
    () => (ready ? { ...readSite(editor.problem), dtMin: 0, ...surface.read(), ...form.read() } : undefined),
    findCosts,
    (path) => form.nameOf(path) ?? surface.nameOf(path) ?? editor.nameOf(path),
  );
  return (
    <section>
      <h2>Total annual cost</h2>
      <p class="lead">
        A smaller ΔTmin saves utility and needs more area. The curve jumps where the number of units changes, and leaves
        out any ΔTmin at which the utilities cannot serve.
      </p>
      <div class="bench">
        <Fields form={form} fault={result.fault} />
        <Result of={result}>
          {({ points, optimum }, { heatUnit }) => {
            const line = (cost: keyof CostTarget) => points.map((point) => ({ x: point.dtMin, y: point[cost] }));
            return (
              <>
                <Readout
                  readings={[
                    ["Best ΔTmin", rounded(optimum.dtMin, 3), "K"],
                    ["Total cost", optimum.totalCost, "a year"],
                    ["Utilities", optimum.energyCost, "a year"],
                    ["Capital", optimum.capitalCost, "a year"],
                  ]}
                />
                <Plot
                  plot={{
                    caption: "Annual cost against ΔTmin.",
                    xTitle: "ΔTmin, K",
                    yTitle: "Cost a year",
                    series: [
                      { name: "Total", pen: "main", points: line("totalCost") },
                      { name: "Utilities", pen: "third", points: line("energyCost") },
                      { name: "Capital", pen: "second", points: line("capitalCost") },
                    ],
                    marks: [{ x: optimum.dtMin, y: optimum.totalCost, label: "Least" }],
                  }}
                />
                <button
                  type="button"
                  onClick={() => editor.change({ dtMin: textOfNumber(Number(optimum.dtMin.toPrecision(4))) })}
                >
                  Use the best ΔTmin
                </button>
                <details>
                  <summary>The costs as a table</summary>
                  <DataTable
                    caption="Cost targets"
                    rows={points}
                    columns={[
                      ["ΔTmin", "K", (point) => point.dtMin],
                      ["Hot utility", heatUnit, (point) => point.hotUtility],
                      ["Cold utility", heatUnit, (point) => point.coldUtility],
                      ["Area", "m²", (point) => point.area],
                      ["Units", "", (point) => point.units],
                      ["Utilities", "a year", (point) => point.energyCost],
                      ["Capital", "a year", (point) => point.capitalCost],
                      ["Total", "a year", (point) => point.totalCost],
                    ]}
                  />
                </details>
              </>
            );
          }}
        </Result>
      </div>
    </section>
  );
}
