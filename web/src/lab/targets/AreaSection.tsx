import { findArea } from "../../api/targets";
import { Plot } from "../../figures/Plot";
import { Tex } from "../../text/Tex";
import { Fields } from "../form/Fields";
import type { Form } from "../form/useForm";
import { DataTable } from "../result/DataTable";
import { Readout } from "../result/Readout";
import { Result } from "../result/Result";
import { useCalculation } from "../result/useCalculation";
import { readSite } from "../streams/problem";
import type { ProblemEditor } from "../streams/useProblem";

export interface SectionProps {
  editor: ProblemEditor;
  surface: Form;
  /** Whether the streams and utilities are sound. If not, the page has already said why. */
  ready: boolean;
}

export function AreaSection({ editor, surface, ready }: SectionProps) {
  const result = useCalculation(
    () => (ready ? { ...readSite(editor.problem), ...surface.read() } : undefined),
    findArea,
    (path) => surface.nameOf(path) ?? editor.nameOf(path),
  );
  return (
    <section>
      <h2>Area target</h2>
      <div class="bench">
        <div>
          <p class="lead">Heat passes straight down between the balanced curves, one interval of heat at a time:</p>
          <Tex display source={String.raw`A = \sum_k \frac{1}{\Delta T_{\mathrm{lm},k}} \sum_i \frac{q_{i,k}}{h_i}`} />
          <Fields form={surface} fault={result.fault} />
        </div>
        <Result of={result}>
          {({ area, units, balancedCurves, slices }, { heatUnit }) => (
            <>
              <Readout
                readings={[
                  ["Area target", area, heatUnit === "kW" ? "m²" : "m² for 1 kg/s"],
                  ["Units, with these utilities", units],
                ]}
              />
              <Plot
                plot={{
                  caption: "Balanced composite curves: the process with its utilities.",
                  xTitle: `Heat, ${heatUnit}`,
                  yTitle: "Temperature, °C",
                  series: (["hot", "cold"] as const).map((pen) => ({
                    name: pen === "hot" ? "Hot" : "Cold",
                    pen,
                    points: balancedCurves[pen].map(({ heat, temperature }) => ({ x: heat, y: temperature })),
                  })),
                }}
              />
              <details>
                <summary>The area of each interval</summary>
                <DataTable
                  caption="Area by interval"
                  rows={slices}
                  columns={[
                    ["Interval", "", (_, index) => index + 1],
                    ["Heat", heatUnit, ({ interval }) => interval.heat],
                    ["Hot from", "°C", ({ interval }) => interval.hotFrom],
                    ["Hot to", "°C", ({ interval }) => interval.hotTo],
                    ["Cold from", "°C", ({ interval }) => interval.coldFrom],
                    ["Cold to", "°C", ({ interval }) => interval.coldTo],
                    ["LMTD", "K", (slice) => slice.lmtd],
                    ["Area", "m²", (slice) => slice.area],
                  ]}
                />
              </details>
            </>
          )}
        </Result>
      </div>
    </section>
  );
}
