import { findTemperature } from "../../api/targets";
import { Fields } from "../form/Fields";
import { textOfNumber } from "../form/input";
import { useForm } from "../form/useForm";
import { Readout } from "../result/Readout";
import { Result } from "../result/Result";
import { useCalculation } from "../result/useCalculation";
import { filled, processStream, readTable } from "../streams/problem";
import { impliedKind } from "../streams/RowCell";
import type { ProblemEditor } from "../streams/useProblem";

/** `ready` is whether the streams have targets at all. */
export function TemperatureSearch({ editor, ready }: { editor: ProblemEditor; ready: boolean }) {
  const { problem } = editor;
  const names = filled(problem.streams).flatMap((row) => (impliedKind(row) ? [row.name.trim()] : []));
  const kept = useForm("temperature", [
    {
      legend: "Solve for",
      fields: [
        { path: "stream", label: "Stream", start: "", options: Object.fromEntries(names.map((name) => [name, name])) },
        { path: "end", label: "End", start: "supply", options: { supply: "Supply", target: "Target" } },
        { path: "utility", label: "So that the", start: "hot", options: { hot: "Hot utility", cold: "Cold utility" } },
        { path: "heat", label: "Comes to", unit: problem.heatUnit, start: "6000" },
      ],
    },
  ]);
  const stream = names.find((name) => name === kept.texts.stream) ?? names[0];
  const form = { ...kept, texts: { ...kept.texts, stream: stream ?? "" } };
  const end = kept.texts.end === "target" ? "target" : "supply";
  const result = useCalculation(
    () => (ready && stream !== undefined ? { ...readTable(problem), ...form.read(), stream, end } : undefined),
    findTemperature,
    (path) => (path === "heat" ? "The utility target" : form.nameOf(path)),
  );

  /** The search keeps the CP, so a stream that was given by its duty is now given by that CP. */
  function take(temperature: number) {
    const entry = readTable(problem).streams.find(({ name }) => name === stream);
    if (!entry || result.state !== "current") return;
    const cp = textOfNumber(processStream(entry).duty / Math.abs(entry.supply - entry.target));
    const moved = { cp, duty: "", [end]: textOfNumber(temperature) };
    editor.change({ streams: problem.streams.map((row) => (row.name.trim() === stream ? { ...row, ...moved } : row)) });
  }

  return (
    <section>
      <h2>One temperature for a target</h2>
      <p class="lead">
        Move one end of one stream, at the same CP, until a utility target has the value that you want.
      </p>
      <div class="bench">
        <Fields form={form} fault={result.fault} />
        <Result of={result}>
          {({ temperature, targets }, asked) => (
            <>
              <Readout
                readings={[
                  [`${asked.end === "supply" ? "Supply" : "Target"} of ${asked.stream}`, temperature, "°C"],
                  ["Hot utility then", targets.hotUtility, asked.heatUnit, "hot"],
                  ["Cold utility then", targets.coldUtility, asked.heatUnit, "cold"],
                ]}
              />
              <button type="button" onClick={() => take(temperature)}>
                Put it in the table
              </button>
            </>
          )}
        </Result>
      </div>
    </section>
  );
}
