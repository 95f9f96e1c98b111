import { sweep, type Rating } from "../../api/equipment";
import { Plot } from "../../figures/Plot";
import { Fields } from "../form/Fields";
import type { Form } from "../form/useForm";
import { DataTable } from "../result/DataTable";
import { inWords } from "../result/fault";
import { Result } from "../result/Result";
import { useCalculation } from "../result/useCalculation";
import { readExchanger } from "./ratingForm";
import { useSweepForm } from "./sweepForm";

/** `ready` is whether the exchanger itself can be rated. */
export function SweepSection({ exchanger, ready }: { exchanger: Form; ready: boolean }) {
  const { form, read } = useSweepForm(exchanger.texts);
  const result = useCalculation(
    () => (ready ? { ...readExchanger(exchanger), ...read() } : undefined),
    sweep,
    form.nameOf,
  );
  return (
    <section aria-label="Sweep an input">
      <h2>Sweep an input</h2>
      <p class="lead">
        The same exchanger, rated again at each value. A flow acts through its CP, and U or A through UA.
      </p>
      <div class="bench">
        <Fields form={form} fault={result.fault} />
        <Result of={result}>
          {({ points }, { input: { name, unit } }) => {
            const xTitle = unit === "" ? name : `${name}, ${unit}`;
            const against = `against ${name.replace(/^(Hot|Cold|Shells)/, (word) => word.toLowerCase())}.`;
            const line = (key: keyof Pick<Rating, "hotOutlet" | "coldOutlet" | "duty">) =>
              points.flatMap(({ value, rating }) => (rating ? [{ x: value, y: rating[key] }] : []));
            return (
              <>
                {points.some(({ rating }) => rating) && (
                  <div class="abreast">
                    <Plot
                      plot={{
                        caption: `Outlets ${against}`,
                        xTitle,
                        yTitle: "Outlet, °C",
                        series: [
                          { name: "Hot outlet", pen: "hot", points: line("hotOutlet") },
                          { name: "Cold outlet", pen: "cold", points: line("coldOutlet") },
                        ],
                      }}
                    />
                    <Plot
                      plot={{
                        caption: `Duty ${against}`,
                        xTitle,
                        yTitle: "Duty, kW",
                        series: [{ name: "Duty", pen: "main", points: line("duty") }],
                      }}
                    />
                  </div>
                )}
                <DataTable
                  caption="Sweep"
                  rows={points}
                  columns={[
                    [name, unit, (point) => point.value],
                    ["Hot outlet", "°C", ({ rating }) => rating?.hotOutlet],
                    ["Cold outlet", "°C", ({ rating }) => rating?.coldOutlet],
                    ["Duty", "kW", ({ rating }) => rating?.duty],
                    ["LMTD", "K", ({ rating }) => rating?.lmtd],
                    ["F", "", ({ rating }) => rating?.fFactor],
                    ["Newton steps", "", ({ rating }) => rating?.iterations.length],
                    ["Why there is none", "", ({ problem }) => problem && inWords(problem, exchanger.nameOf)],
                  ]}
                />
              </>
            );
          }}
        </Result>
      </div>
    </section>
  );
}
